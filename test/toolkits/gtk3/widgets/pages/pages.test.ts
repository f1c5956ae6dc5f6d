import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  hbox,
  label,
  notebook,
  stack,
  stackSidebar,
  stackSwitcher,
} from "../../../../../harness/toolkits/gtk3/scene/index.ts";
import { draw, drawBuilder, object } from "../draw.ts";

const pages = (count) => Array.from({ length: count }, () => ({ tab: "Tab", content: label() }));
const titled = (title) => label({ pack: { name: title, title } });

test("a notebook shows the page that a typed scene chooses, and ignores GtkBuilder's choice as GTK does", async () => {
  assert.equal((await draw(notebook({ page: 1 }, ...pages(2)))).nodes("tab"), ["tab", "tab:checked"]);
  const { nodes } = await drawBuilder(
    object("GtkNotebook", { page: 1 }, `<child>${object("GtkLabel")}</child>`.repeat(2)),
  );
  assert.equal(nodes("tab"), ["tab:checked", "tab"]);
});

test("tabs at the left are at the right from right to left", async () => {
  const { nodes } = await draw(notebook({ tabPos: "left" }, ...pages(1)), "", { direction: "rtl" });
  assert.equal(nodes("header"), ["header.right"]);
});

test("a scrollable notebook shows the tabs that fit, and disables the arrow that leads nowhere", async () => {
  const css = "tab { min-width: 50px } arrow { min-width: 10px }";
  const { nodes, rects } = await draw(notebook({ scrollable: true, page: 4, widthRequest: 130 }, ...pages(5)), css);
  assert.equal(nodes("arrow"), ["arrow.down", "arrow.up:disabled"]);
  const tabs = rects("GtkLabel").filter(([, y]) => y === 0);
  assert.equal(
    tabs.map(([x, , width]) => `${x} ${width}`),
    ["10 55", "65 55"],
  );
});

test("a switcher and a sidebar mark their stack's page", async () => {
  const own = stack({ id: "pages", visibleChildName: "B" }, titled("A"), titled("B"));
  const { nodes } = await draw(hbox({}, stackSwitcher({ stack: "pages" }), stackSidebar({ stack: "pages" }), own));
  assert.equal(nodes("button").slice(0, 2), ["button.radio.text-button", "button.radio.text-button:checked"]);
  assert.equal(nodes("row"), ["row.activatable", "row.activatable:selected"]);
});

test("a page's name that no page has is an error", () => {
  assert.throws(() => stack({ visibleChildName: "C" }, titled("A")), /no page has that name/);
});

test.run();
