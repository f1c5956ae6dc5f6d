import { test } from "uvu";
import * as assert from "uvu/assert";
import { label, scene, scrolledWindow, textView, window } from "../../harness/index.ts";
import { render } from "../support/render.ts";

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

test.run();
