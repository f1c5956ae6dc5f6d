import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  calendar,
  infoBar,
  label,
  menu,
  scene,
  tearoffMenuItem,
  vbox,
  window,
} from "../../../../../harness/app/index.ts";
import { dotPng } from "../../../../support/project.ts";
import { render } from "../../../../support/render.ts";

/** The size of each area that is tiled for a paint function. */
async function tiled(paint, root) {
  const rule = `image { function = ${paint} file = "dot.png" stretch = FALSE }`;
  const gtkrc = `style "s" { engine "pixmap" { ${rule} } } class "GtkWidget" style "s"`;
  const shot = await render(scene(root), { gtkrc, files: { "dot.png": dotPng(1, 2, 3) } });
  const rects = shot.svg.matchAll(/<rect [^>]*width="(\d+)" height="(\d+)" fill="url/g);
  return { shot, sizes: [...rects].map(([, width, height]) => [Number(width), Number(height)]) };
}

test("an info bar's tiles leave the widgets before it alone", async () => {
  const { shot, sizes } = await tiled("BOX", window({}, vbox({}, label({ label: "A" }), infoBar({ id: "bar" }))));
  assert.equal(sizes, [shot.rect("bar").slice(2)]);
});

test("a calendar's arrows are tiled in their own boxes", async () => {
  assert.equal((await tiled("ARROW", window({}, calendar()))).sizes, Array(4).fill([8, 8]));
});

test("a tear-off item's dashes are tiled one by one", async () => {
  const { sizes } = await tiled("HLINE", menu({}, tearoffMenuItem({ widthRequest: 40 })));
  assert.equal(sizes[0], [6, 2]);
});

test.run();
