import { type Rgba, withAlpha } from "../../../../base/color/color.ts";
import { mix, shade } from "../../../../base/color/shade.ts";
import { inset, type Rect, rect, translate } from "../../../../base/geometry/rect.ts";
import { downwards } from "../kit/ramps.ts";
import { fadeOut } from "../kit/sheen.ts";
import { grown } from "../kit/sides.ts";
import { entryState } from "../kit/surroundings.ts";
import { attachedButton, buttonCoat, drawButton, reachingEntry } from "./button.ts";
import type { Finish } from "./finish.ts";
import type { Look, Part } from "./look.ts";
import { OPTIONS } from "./options.ts";

function dividerColor({ look, fixedBorder, fixedFill }: Finish): Rgba {
  if (fixedBorder) return mix(...fixedBorder, 0.5);
  const line = look.isDisabled ? look.grey("strong") : shade(look.grey("dark"), 0.95);
  return mix(line, fixedFill?.[2] ?? look.color("bg"), 0.4);
}

/** The line between the two arrows. Its right end is measured from the window, not from the box. */
function drawDivider(look: Look, box: Rect): void {
  const finish = buttonCoat(look, false).finish.with({ borderRun: "even" });
  const [left, right] = [box.x + 2, look.context.window.x + box.width - 3];
  const line = rect(left, box.y + Math.ceil(box.height / 2) - 1, right - left, 1);
  look.canvas.fillRect(line, shade(dividerColor(finish), finish.borderShades[0]));
  const [fixed, step] = [finish.fixedFill, finish.shades[2]];
  const light = shade(fixed ? shade(fixed[2], step) : look.color("bg"), finish.rim * step);
  look.canvas.fillRect(translate(inset(line, 1, 0), 0, 1), withAlpha(light, 0.5));
}

export const drawSpinPanel: Part = (call, given) => {
  const look = given.inState(entryState(given.widget, call.state));
  const button = attachedButton(look, call.rect);
  look.canvas.fillRect(button.box, look.behind);
  drawButton(look, button);
  if (look.get(OPTIONS.spinStyle) === 1) drawDivider(look, button.box);
};

/** Only an arrow that is held down gets anything of its own. */
export const drawSpinHalf: Part = (call, look) => {
  if (call.state !== "active") return;
  const reach = reachingEntry(look, call.rect);
  const box = call.detail === "spinbutton_up" ? grown(reach, "bottom", 2) : grown(reach, "top", 1);
  look.canvas.fillRect(inset(box, 2), fadeOut(downwards(translate(box, 0, 1)), shade(look.paper, 0.8), 1));
};
