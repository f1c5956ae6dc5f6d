import { test } from "uvu";
import * as assert from "uvu/assert";
import { button, statusbar, vbox } from "../../../../../harness/app/index.ts";
import { alone, matching, styled } from "./alone.ts";

// The rectangles and paint calls were recorded from GTK 2.24.33.

test("the frame of an empty bar runs under the grip", async () => {
  const { drawn } = await alone(statusbar({ widthRequest: 200 }));
  assert.equal(drawn, ["shadow frame normal in 0,0,199,21", "resize_grip statusbar normal 182,3,16,16 south-east"]);
});

test("a theme's shadow makes room for the grip", async () => {
  const { parts } = await alone(statusbar({ widthRequest: 200 }), {
    gtkrc: styled("GtkStatusbar::shadow-type = GTK_SHADOW_NONE"),
  });
  assert.equal(parts, ["GtkStatusbar 0,0,200,21", "GtkFrame 0,0,182,21", "GtkHBox 2,2,178,17", "GtkLabel 2,2,178,17"]);
});

test("right to left puts the grip on the left", async () => {
  const { drawn } = await alone(statusbar({ message: "Ready", widthRequest: 200 }), { direction: "rtl" });
  assert.equal(drawn, [
    "shadow frame normal in 18,0,182,21",
    "layout label normal 157,2,41,17 Ready",
    "resize_grip statusbar normal 2,3,16,16 south-west",
  ]);
});

test("with no grip the frame takes all", async () => {
  const { drawn } = await alone(statusbar({ hasResizeGrip: false, widthRequest: 200 }));
  assert.equal(drawn, ["shadow frame normal in 0,0,200,21"]);
});

test("hiding mnemonics makes room for the grip", async () => {
  const frame = async (label) => {
    const bar = statusbar({ widthRequest: 200 });
    const { parts } = await alone(vbox({}, bar, button({ label })), { gtkrc: "gtk-auto-mnemonics = 1" });
    return matching(parts, /Frame/);
  };
  assert.equal(await frame("_Stop"), ["GtkFrame 0,0,182,21"]);
  assert.equal(await frame("Stop"), ["GtkFrame 0,0,199,21"]);
});

test.run();
