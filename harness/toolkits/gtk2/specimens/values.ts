// The rows of the sheet of values: what applications read from a theme, and no picture of a widget can show.
import { type Color, formatColorShort } from "../../../base/color/color.ts";
import type { Read } from "../../../model/origin.ts";
import { STATES } from "../../../model/state.ts";
import { parseAccelerator } from "../../common/keys/accelerator.ts";
import { splitNames } from "../../common/widgets/class-tree.ts";
import { settlingCandidate } from "../bindings/lookup.ts";
import type { RawValue } from "../rc/raw-value.ts";
import { COLOR_ROLES, stateKey } from "../rc/rc-style.ts";
import { LOOKED_UP_COLORS } from "../record/dead/ignored.ts";
import { pressKey } from "../render/keys.ts";
import { candidatesIn, type Resolved, resolved } from "../style/cascade.ts";
import { convertValue, formatValue } from "../style/convert.ts";
import { findProperty, GTK_CLASSES } from "../style/properties.ts";
import type { Theme } from "../style/theme.ts";
import { COLOR, type ValueSpec } from "../style/value-spec.ts";
import type { Widget } from "../widgets/widget.ts";
import type { Goal } from "./goals.ts";
import { needsStandIn } from "./tree.ts";

export interface Value {
  readonly read: Read;
  readonly color?: Color | undefined;
}

/** GTK's style properties for what moves, pops up or is dragged, and for widgets that are not drawn here. */
const UNSEEN_PROPERTIES = splitNames(`
  activate-slider horizontal-offset vertical-offset selection-box-alpha selection-box-color error-underline-color
  tooltip-alpha secondary-cursor-color cycle-duration content-padding header-padding header-spacing`);
/** Engines' options for animation and for compositors. */
const UNSEEN_OPTIONS = ["animation", "rgba"];

/** Browsers and office suites draw their own interface in the colours of these widgets, in whichever state they like. */
const LENDERS = splitNames(
  "GtkWindow GtkMenuBar GtkMenu GtkMenuItem GtkEntry GtkButton GtkLabel GtkComboBox GtkTreeView GtkScrollbar",
);

/** Whether no widget of GTK's shows a declaration, so that none need be tried. */
export function isOnlyRead({ kind, name }: Goal): boolean {
  if (kind === "option") return UNSEEN_OPTIONS.includes(name);
  if (kind !== "property") return false;
  const [owner = "", property = ""] = name.split("::");
  return UNSEEN_PROPERTIES.includes(property) || !findProperty(GTK_CLASSES.ancestry(owner), property);
}

/** Whether an application may draw it in a way of its own. */
export function isApplications({ type, name }: Widget): boolean {
  return name !== undefined || !GTK_CLASSES.has(type) || needsStandIn(type);
}

/** Whether an application may take this declaration from a widget that does not paint with it. */
export function isTakenFrom(goal: Goal, widget: Widget): boolean {
  const { kind, name } = goal;
  if (kind === "symbol") return LOOKED_UP_COLORS.has(name);
  if (kind === "color") return isApplications(widget) || LENDERS.some((type) => widget.isA(type));
  return isOnlyRead(goal) || (kind === "thickness" && isApplications(widget));
}

/** The type of an application's own value is not known, so it is shown as GTK keeps it, or as the colour that it spells. */
function rawValue(
  key: string,
  raw: RawValue | undefined,
  spec: ValueSpec | undefined,
  read: Omit<Read, "key" | "text">,
): Value {
  if (!raw) return { read: { key, text: "unset" } };
  const result = convertValue(raw, spec ?? COLOR);
  if (!("value" in result)) {
    const text =
      "number" in raw
        ? String(raw.number)
        : "text" in raw
          ? raw.text.trim().replace(/\b0x\w+/g, (hex) => String(Number(hex)))
          : "unset";
    return { read: { key, text, ...read } };
  }
  const { value } = result;
  const color = typeof value === "object" && "red" in value ? value : undefined;
  return { read: { key, text: formatValue(value), ...read }, color };
}

/** The value of `Class::name`, with the type that GTK gives it, if GTK knows it. */
export function propertyValue(key: string, raw: RawValue | undefined, read: Omit<Read, "key" | "text"> = {}): Value {
  const [owner = "", name = ""] = key.split("::");
  return rawValue(key, raw, findProperty(GTK_CLASSES.ancestry(owner), name)?.spec, read);
}

function propertyOf({ style }: Widget, key: string): Value {
  const candidates = candidatesIn(style.resolved.layers, ({ properties }) => properties.get(key));
  const { origin, rule } = resolved(key, undefined, "", candidates).read;
  return propertyValue(key, candidates[0]?.declared.value, { origin, rule });
}

function colorValue({ read, value }: Resolved<Color | undefined>): Value {
  return { read, color: value };
}

function stateColorOf({ style }: Widget, key: string): Value | undefined {
  const colors = COLOR_ROLES.flatMap((role) => STATES.map((state) => ({ role, state })));
  const found = colors.find(({ role, state }) => stateKey(role, state) === key);
  return found && colorValue(style.resolved.color(found.role, found.state));
}

function keyOf(theme: Theme, widget: Widget, key: string): Value | undefined {
  if (!parseAccelerator(key)) return undefined;
  const { result } = pressKey(theme, widget.context.classes, widget, { id: "", key }, true);
  const read = widget.style.reads.get(`key ${key}`);
  // An application's class may have signals that its stand-in lacks, so those are shown as they are written.
  const written = settlingCandidate(result)?.faults.length ? read?.origin?.text : undefined;
  return read && { read: { ...read, text: written ?? read.text } };
}

/** The value that a `use` of the form `["value", kind, name]` asks for. */
export function widgetValueOf(theme: Theme, widget: Widget, [, kind, name = ""]: readonly string[]): Value | undefined {
  const { resolved: style } = widget.style;
  if (kind === "property") return propertyOf(widget, name);
  if (kind === "color") return stateColorOf(widget, name);
  if (kind === "symbol") return colorValue(style.symbolicColor(name));
  if (kind === "key") return keyOf(theme, widget, name);
  if (kind === "option") return { read: style.option(name).read };
  if (name === "xthickness" || name === "ythickness") return { read: style.thickness(name).read };
  return undefined;
}

/** The same for a setting or a colour of the scheme, which belong to no widget. */
export function globalValueOf({ sheet }: Theme, [, kind, name = ""]: readonly string[]): Value {
  if (kind === "symbol") {
    const { value: color, origin } = sheet.scheme.get(name) ?? {};
    return { read: { key: `@${name}`, text: color ? formatColorShort(color) : "unset", origin }, color };
  }
  const known = sheet.settings.get(name);
  if (known) return { read: { key: name, text: formatValue(known.value), origin: known.origin } };
  const own = sheet.assignments.findLast((each) => each.owner === undefined && each.name === name);
  return rawValue(name, own?.value, undefined, { origin: own?.origin });
}
