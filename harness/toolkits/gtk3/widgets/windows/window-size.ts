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

/** The size that a window takes, which may already have had an `earlier` one. */
export function windowSize(window: Window, earlier: Size | undefined): Size {
  const { screen } = window.context;
  const natural = preferredSize(window, ({ minimum, natural }, side) =>
    Math.max(minimum, Math.min(natural, screen[side])),
  );
  const isResizable = window.props.flag("resizable", true);
  const least = isResizable ? preferredSize(window, ({ minimum }) => minimum) : natural;
  const wanted = (isResizable && earlier) || { ...natural, ...defaultSize(window) };
  return { width: Math.max(1, least.width, wanted.width), height: Math.max(1, least.height, wanted.height) };
}
