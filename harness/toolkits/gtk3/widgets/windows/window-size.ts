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
function fixedSize(given: Partial<Size>, earlier: Size | undefined): Size {
  const kept = (side: keyof Size): number =>
    given[side] === undefined ? 0 : Math.max(given[side], earlier?.[side] ?? 0);
  return { width: kept("width"), height: kept("height") };
}

/** The size that a window takes, which may already have had an `earlier` one. */
export function windowSize(window: Window, earlier: Size | undefined): Size {
  const { screen } = window.context;
  const natural = preferredSize(window, ({ minimum, natural }, side) =>
    Math.max(minimum, Math.min(natural, screen[side])),
  );
  const given = defaultSize(window);
  const isResizable = window.props.flag("resizable", true);
  const least = isResizable ? preferredSize(window, ({ minimum }) => minimum) : natural;
  const wanted = isResizable ? (earlier ?? { ...natural, ...given }) : fixedSize(given, earlier);
  return { width: Math.max(1, least.width, wanted.width), height: Math.max(1, least.height, wanted.height) };
}
