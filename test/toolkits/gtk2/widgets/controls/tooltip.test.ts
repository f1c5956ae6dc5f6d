import { test } from "uvu";
import * as assert from "uvu/assert";
import { scene, tooltip } from "../../../../../harness/app/index.ts";
import { render } from "../../../../support/render.ts";
import { outline, styled } from "./alone.ts";

const tip = scene(tooltip({ text: "Save", stock: "gtk-save" }));

test("the window's thickness pads and spaces the content", async () => {
  const { json } = await render(tip, {
    gtkrc: 'style "t" { xthickness = 6 ythickness = 3 } widget "gtk-tooltip" style "t"',
  });
  assert.is(json.widgets.at(-1).path, "gtk-tooltip.GtkAlignment.GtkHBox.GtkLabel");
  assert.equal(outline(json), {
    parts: [
      "GtkWindow 0,0,66,23",
      "GtkAlignment 0,0,66,23",
      "GtkHBox 6,3,54,17",
      "GtkImage 6,3,16,17",
      "GtkLabel 28,3,32,17",
    ],
    drawn: ["flat_box tooltip normal out 0,0,66,23", "layout label normal 28,3,32,17 Save"],
  });
});

test("a radius takes the background from the engine", async () => {
  const { json, svg } = await render(tip, { gtkrc: styled('GtkWidget::tooltip-radius = 4 bg[SELECTED] = "#123456"') });
  assert.equal(
    json.paints.map(({ detail }) => detail),
    ["label"],
  );
  assert.match(svg, 'stroke="#123456"');
});

test.run();
