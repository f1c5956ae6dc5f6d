import { test } from "uvu";
import * as assert from "uvu/assert";
import { drawingArea } from "../../../../../harness/app/index.ts";
import { alone } from "./alone.ts";

test("the background is the normal one in every state", async () => {
  const gtkrc = 'style "a" { bg[NORMAL] = "#112233" bg[SELECTED] = "#445566" } class "GtkDrawingArea" style "a"';
  const { svg } = await alone(drawingArea({ state: "selected" }), { gtkrc });
  assert.match(svg, "#112233");
  assert.not.match(svg, "#445566");
});

test.run();
