import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  handleBox,
  hbox,
  label,
  menuBar,
  menuItem,
  scene,
  scrolledWindow,
  textView,
  vbox,
  window,
} from "../../../../harness/app/index.ts";
import { render } from "../../../support/render.ts";

const sizeOf = async (root) => (await render(scene(root))).json.widgets[0].rect.slice(2);

test("an empty window is 200 pixels square", async () => {
  assert.equal(await sizeOf(window()), [200, 200]);
});

test("a default size never cuts the content", async () => {
  assert.equal(await sizeOf(window({ defaultWidth: 10, defaultHeight: 50 }, label({ widthRequest: 30 }))), [30, 50]);
});

test("a window may shrink before it is shown", async () => {
  assert.equal(
    await sizeOf(window({}, textView({ text: "One\nand two", leftMargin: 4, pixelsAboveLines: 2 }))),
    [56, 38],
  );
});

test("a scrollbar stays beside text that would fit only without it", async () => {
  const text = "one two three four five six seven eight nine ten eleven twelve";
  const size = { widthRequest: 160, heightRequest: 53, hscrollbarPolicy: "never", vscrollbarPolicy: "automatic" };
  const shot = await render(scene(window({}, scrolledWindow(size, textView({ id: "text", text, wrapMode: "word" })))));
  assert.equal(shot.rect("text"), [0, 0, 141, 53]);
});

test("a widget that finds its size late passes it on to its size group", async () => {
  const first = hbox({}, textView({ id: "text", text: "One and two" }));
  const second = hbox({}, label({ id: "peer" }), label({ widthRequest: 40 }));
  const shot = await render(
    scene(window({}, vbox({}, first, second)), { sizeGroups: [{ widgets: ["text", "peer"] }] }),
  );
  assert.equal([shot.width, shot.rect("peer")], [122, [0, 17, 82, 17]]);
});

test("a hidden menu bar takes no room in a handle box", async () => {
  const bar = menuBar({ visible: false }, menuItem({ label: "File" }));
  assert.equal(await sizeOf(window({}, vbox({}, label({ widthRequest: 20 }), handleBox({}, bar)))), [20, 17]);
});

test.run();
