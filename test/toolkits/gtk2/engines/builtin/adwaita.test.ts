import { menu, menuItem, scene } from "themeshot";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { sharedRasterizer } from "../../../../support/browser.ts";
import { render } from "../../../../support/render.ts";

test("adwaita leaves only a dot in the corner of a menu with a margin, as it does in GTK", async () => {
  const gtkrc = 'style "s" { bg[NORMAL] = "#fff" engine "adwaita" {} } class "GtkMenu" style "s"';
  const shot = await render(scene(menu({}, menuItem({ label: "New" }))), { gtkrc });
  const { data, width } = await sharedRasterizer.rasterize(shot);
  assert.equal([data[0], data[4 * 10], data[4 * 10 * width]], [0xd5, 0xff, 0xff]);
});

test.run();
