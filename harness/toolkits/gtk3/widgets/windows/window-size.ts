import type { Size } from "../../../../base/geometry/rect.ts";
import { bothSides } from "../measure.ts";
import { preferredSize } from "../preferred-size.ts";
import type { Window } from "./window.ts";

/** `default-width` and `default-height` leave out the decoration and the title bar. */
function defaultSize(window: Window): Partial<Size> {
  const { props, shadowWidth, titleHeight } = window;
  const [width, height] = [props.int("default-width", -1), props.int("default-height", -1)];
  return {
    ...(width > 0 && { width: width + bothSides(shadowWidth, "horizontal") }),
    ...(height > 0 && { height: height + bothSides(shadowWidth, "vertical") + titleHeight }),
  };
}

/** A window that cannot be resized keeps a size that it has had only along a side that has a default. */
function fixedSize(given: Partial<Size>, earlier: Size): Size {
  const kept = (side: keyof Size): number => (given[side] === undefined ? 0 : Math.max(given[side], earlier[side]));
  return { width: kept("width"), height: kept("height") };
}

function atLeast(size: Size, least: Size): Size {
  return { width: Math.max(size.width, least.width), height: Math.max(size.height, least.height) };
}

/** The size that a window takes next. One that is not open yet still follows its natural and its default size. */
export function windowSize(window: Window, isOpen: boolean): Size {
  const earlier = window.size;
  const { screen } = window.context;
  const natural = preferredSize(window, ({ minimum, natural }, side) =>
    Math.max(minimum, Math.min(natural, screen[side])),
  );
  const given = defaultSize(window);
  if (!window.props.flag("resizable", true))
    return atLeast(atLeast(fixedSize(given, earlier), natural), { width: 1, height: 1 });
  return atLeast(isOpen ? earlier : { ...atLeast(natural, earlier), ...given }, preferredSize(window, "minimum"));
}
