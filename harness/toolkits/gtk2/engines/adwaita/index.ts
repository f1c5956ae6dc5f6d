import { rgba } from "../../../../base/color/color.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { Engine } from "../engine.ts";

const MENU_OUTLINE = rgba(0.34, 0.34, 0.33);

/** Outlines menus, as it does under every window manager but GNOME Shell. The rest is the built-in engine's. */
export const adwaita: Engine = {
  name: "adwaita",
  options: [],
  takesSizesAsGiven: true,
  draw: {
    box(call, context) {
      const isMenu = call.detail === "menu" && context.widget.isA("GtkMenu");
      if (isMenu) context.canvas.stroke(Path.rect(call.rect), MENU_OUTLINE);
      else context.inherited(call);
    },
  },
};
