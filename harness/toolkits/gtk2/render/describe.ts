import type { Rect } from "../../../base/geometry/rect.ts";
import { translate } from "../../../base/geometry/rect.ts";
import type { PaintCall } from "../paint/calls.ts";
import { describeStyle } from "../style/describe.ts";
import type { Widget } from "../widgets/widget.ts";
import type { Gtk2Shot } from "./types.ts";

function tuple({ x, y, width, height }: Rect): number[] {
  return [x, y, width, height];
}

function describeWidget(widget: Widget): object {
  const { type, id = null, path, classPath, state } = widget;
  return { type, id, path, classPath, state, rect: tuple(widget.allocation), ...describeStyle(widget.style) };
}

function describeCall(call: PaintCall): object {
  const { function: name, detail = null, state, rect } = call;
  const basics = { function: name, detail, state, ...("shadow" in call && { shadow: call.shadow }), rect: tuple(rect) };
  switch (call.function) {
    case "layout":
      return {
        ...basics,
        rect: tuple(translate(call.layout.pixels, rect.x, rect.y)),
        useText: call.useText,
        text: call.layout.text,
      };
    case "box_gap":
    case "shadow_gap":
      return { ...basics, gapSide: call.gapSide, gap: [call.gapStart, call.gapWidth] };
    case "extension":
      return { ...basics, gapSide: call.gapSide };
    case "slider":
    case "handle":
      return { ...basics, orientation: call.orientation };
    case "arrow":
      return { ...basics, arrow: call.arrow };
    case "expander":
      return { ...basics, expander: call.expander };
    case "resize_grip":
      return { ...basics, edge: call.edge };
    default:
      return basics;
  }
}

/** What `render --json` writes: each mapped widget, each paint call, and the signals of each key. */
export function describeShot(shot: Pick<Gtk2Shot, "widgets" | "paints" | "keys">): {
  version: 1;
  widgets: object[];
  paints: object[];
  keys: Record<string, unknown>;
} {
  const mapped = shot.widgets.filter((widget) => widget.isMapped);
  const indexes = new Map<object, number>(mapped.map((widget, index) => [widget, index]));
  const paints = shot.paints.map(({ widget, call, window, offscreen }) => ({
    widget: indexes.get(widget) ?? -1,
    ...describeCall(offscreen ? { ...call, rect: translate(call.rect, -window.x, -window.y) } : call),
    ...(offscreen && { offscreen }),
  }));
  const keys = Object.fromEntries(shot.keys.map(({ id, key, result }) => [`${id}:${key}`, result.signals]));
  return { version: 1, widgets: mapped.map(describeWidget), paints, keys };
}
