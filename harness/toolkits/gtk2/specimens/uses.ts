// Applications also draw with a widget's style by themselves: they ask for a stock icon, or make a paint call that no
// widget of GTK's makes. A tile shows the result on the widget's background.
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { inset, type Rect, rect, type Size } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import { STATES } from "../../../model/state.ts";
import type { Conditions } from "../engines/pixmap/conditions.ts";
import type { PaintCall } from "../paint/calls.ts";
import { ARROWS, EXPANDER_STYLES, SHADOWS, SIDES } from "../paint/enums.ts";
import { Painter } from "../paint/painter.ts";
import type { Surface } from "../paint/surface.ts";
import type { StockSource } from "../rc/sheet.ts";
import type { Widget } from "../widgets/widget.ts";
import type { BuiltTile } from "./stage.ts";

/** What a tile shows. */
export interface Picture {
  readonly size: Size;
  /** The widgets whose styles it depends on. */
  readonly widgets: readonly Widget[];
  /** Whether they lie in it, or only lend it their style. */
  readonly isWindow: boolean;
  draw(canvas: Canvas): void;
}

type Arguments = Readonly<Record<string, string | undefined>>;

const MARGIN = 4;
const [LONG, SHORT] = [56, 28];
const FUNCTIONS =
  `box flat_box shadow check option tab diamond box_gap shadow_gap extension slider handle arrow hline vline
  focus expander resize_grip layout`.split(/\s+/);

function toUse(word: string, given: Arguments): string[] {
  return [word, ...Object.entries(given).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`))];
}

function argumentsOf(use: readonly string[]): Arguments {
  return Object.fromEntries(use.slice(1).map((pair) => pair.split(/=(.*)/s, 2)));
}

function oneOf<T extends string>(allowed: readonly T[], given: string | undefined, usual: T): T {
  return allowed.find((each) => each === given) ?? usual;
}

/** Calls that meet an image block's conditions. An earlier block may catch one in the normal state, so each state is offered. */
export function paintUses(conditions: Conditions): string[][] {
  const states = conditions.state === undefined && conditions.function !== "focus" ? STATES : [conditions.state];
  const shadows = conditions.shadow === undefined ? [undefined, "in", "none"] : [conditions.shadow];
  const stepper = conditions.function === "stepper" && { function: "arrow", detail: conditions.detail ?? "vscrollbar" };
  return shadows.flatMap((shadow) =>
    states.map((state) => toUse("paint", { ...conditions, ...stepper, state, shadow })),
  );
}

/** What an application's own widget most often has an engine draw. */
export const USUAL_USES: readonly string[][] = [
  toUse("paint", { function: "layout", detail: "label" }),
  toUse("paint", { function: "box", detail: "button" }),
];

/** Requests that a stock icon's source can answer. */
export function iconUses(id: string, { state, size, direction }: StockSource): string[][] {
  const sizes = [size, "gtk-button", "gtk-menu", "gtk-dnd"].filter((each) => each !== undefined);
  const directions = direction === undefined ? [undefined, "rtl"] : [direction];
  return directions.flatMap((way) => sizes.map((each) => toUse("icon", { id, state, size: each, direction: way })));
}

function callOf(given: Arguments, box: Rect, widget: Widget): PaintCall {
  if (!FUNCTIONS.includes(given.function ?? "")) throw new InputError(`there is no paint function ${given.function}`);
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const places: Readonly<Record<string, Rect>> = {
    hline: rect(box.x, y, box.width, 0),
    vline: rect(x, box.y, 0, box.height),
    expander: rect(x, y, 0, 0),
    layout: rect(box.x + MARGIN, box.y + MARGIN, 0, 0),
  };
  return {
    function: given.function,
    detail: given.detail,
    state: oneOf(STATES, given.state, "normal"),
    shadow: oneOf(SHADOWS, given.shadow, "out"),
    rect: places[given.function ?? ""] ?? box,
    arrow: oneOf(ARROWS, given.arrow, "down"),
    gapSide: oneOf(SIDES, given.gapSide, "top"),
    orientation: box.height > box.width ? "vertical" : "horizontal",
    expander: oneOf(EXPANDER_STYLES, given.expander, "collapsed"),
    edge: given.edge ?? "south-east",
    layout: given.function === "layout" ? widget.layoutText({ text: "Text" }) : undefined,
    ...{ useText: false, fill: true, gapStart: 6, gapWidth: 14 },
  } as PaintCall;
}

function onBackground(widget: Widget, { width, height }: Size, paint: (painter: Painter, box: Rect) => void): Surface {
  const allocation = rect(0, 0, width + 2 * MARGIN, height + 2 * MARGIN);
  return Painter.recordAs(widget, allocation, (screen) =>
    screen.inWindow(allocation, "normal", (painter) => paint(painter, inset(allocation, MARGIN))),
  );
}

function screenOf(use: readonly string[], widget: Widget): Surface {
  const given = argumentsOf(use);
  if (use[0] === "icon") {
    const state = oneOf(STATES, given.state, "normal");
    const icon = widget.context.icons.stock(widget, given.id ?? "", given.size ?? "", state);
    return onBackground(widget, icon, (painter, box) => painter.image(icon, box));
  }
  const size = given.orientation === "vertical" ? { width: SHORT, height: LONG } : { width: LONG, height: SHORT };
  return onBackground(widget, size, (painter, box) => painter.call(callOf(given, box, widget)));
}

/** The tile's window, or what its `use` makes of its host. */
export function pictureOf(built: BuiltTile, use: readonly string[]): Picture {
  const { host: widget } = built;
  if (use.length === 0 || !widget)
    return { ...built, isWindow: true, draw: (canvas) => built.draw(canvas, built.screen) };
  // Its window is not shown, so nothing depends on what it read for that.
  widget.forgetStyle();
  const screen = screenOf(use, widget);
  return { size: screen.rect, widgets: [widget], isWindow: false, draw: (canvas) => built.draw(canvas, screen) };
}

/** A few words for under the picture. */
export function describeUse(use: readonly string[]): string {
  return [use[0], ...Object.values(argumentsOf(use))].join(" ");
}
