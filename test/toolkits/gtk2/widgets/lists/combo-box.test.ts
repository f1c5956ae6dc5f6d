import { test } from "uvu";
import * as assert from "uvu/assert";
import { comboBoxEntry, comboBoxText } from "../../../../../harness/app/index.ts";
import { render } from "../../../../support/render.ts";
import { builder, properties, show, styled } from "./summary.ts";

const fruit = { items: ["Fig", "Blackcurrant"], active: 0 };
const asList = styled("GtkComboBox::appears-as-list = 1");

test("menu look has room for the widest row", async () => {
  assert.equal((await show(comboBoxText(fruit))).widgets, [
    "GtkComboBoxText normal 0,0,113,29",
    "GtkToggleButton normal 0,0,113,29",
    "GtkHBox normal 5,5,103,19",
    "GtkVSeparator normal 90,4,2,21",
    "GtkArrow normal 92,4,17,21",
    "GtkCellView normal 4,4,86,21",
  ]);
});

test("menu look from right to left", async () => {
  assert.equal((await show(comboBoxText(fruit), { direction: "rtl" })).paints(/^(layout|arrow|vline)/), [
    "vline vseparator normal 21,4,0,20",
    "arrow arrow normal down 7,9,11,11",
    "layout cellrenderertext normal Fig 88,6,19,17",
  ]);
});

test("list look frames the cells", async () => {
  assert.equal((await show(comboBoxText(fruit), asList)).widgets, [
    "GtkComboBoxText normal 0,0,119,27",
    "GtkToggleButton normal 92,0,27,27",
    "GtkArrow normal 97,5,17,17",
    "GtkFrame normal 0,0,92,27",
    "GtkEventBox normal 2,2,88,23",
    "GtkCellView normal 2,2,88,23",
  ]);
});

test("shadow-type surrounds entry and button", async () => {
  const { paints } = await show(comboBoxEntry(fruit), styled("GtkComboBox::shadow-type = GTK_SHADOW_OUT"));
  assert.equal(paints(/combobox|^box button/), ["shadow combobox normal 0,0,189,31", "box button normal 160,2,27,27"]);
});

test("hovering lights the button and the text", async () => {
  assert.equal((await show(comboBoxText({ ...fruit, state: "prelight" }))).paints(/^(box|layout)/), [
    "box button prelight 0,0,113,29",
    "layout cellrenderertext prelight Fig 6,6,19,17",
  ]);
});

test("no rows make the button insensitive", async () => {
  assert.equal((await show(comboBoxText({ state: "active" }))).paints(/^box/), ["box button insensitive 0,0,31,29"]);
});

test("active comes too early for items", async () => {
  const { paints } = await show(
    builder("GtkComboBoxText", `${properties({ active: 0 })}<items><item>Fig</item></items>`),
  );
  assert.equal(paints(/^(box|layout)/), ["box button normal 0,0,55,29"]);
});

test("items are measured in the default font", async () => {
  const combo = builder("GtkComboBoxText", "<items><item>Blackcurrant</item></items>");
  const face = async (options) => (await show(combo, options)).widgets.at(-1);
  assert.is(await face({ gtkrc: 'gtk-font-name = "Sans 8"' }), "GtkCellView normal 4,4,77,17");
  assert.is(await face(styled('font_name = "Sans 8"')), "GtkCellView normal 4,4,91,17");
});

test("the entry needs its column before active", async () => {
  const entryText = async (values) => {
    const { widgets } = await render(builder("GtkComboBoxEntry", properties({ model: "store", ...values })));
    return widgets.find(({ type }) => type === "GtkEntry").props.string("text");
  };
  assert.is(await entryText({ text_column: 0, active: 0 }), "Pear");
  assert.is(await entryText({ active: 0, text_column: 0 }), undefined);
});

test.run();
