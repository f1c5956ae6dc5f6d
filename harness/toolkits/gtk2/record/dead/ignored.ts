// What GTK and its engines accept and never look at, and what looks unused but that applications ask for by name.
import type { DeadReason } from "../../../../model/declarations.ts";
import { splitNames } from "../../../common/widgets/class-tree.ts";
import { findProperty, GTK_CLASSES } from "../../style/properties.ts";
import { ignoredByEngine, ignoredByGtk } from "./reasons.ts";

/** The symbolic colours that GTK's info bar looks up. */
export const INFO_BAR_COLORS: ReadonlySet<string> = new Set(
  ["info", "warning", "question", "error", "other"].flatMap((type) => [`${type}_fg_color`, `${type}_bg_color`]),
);

/** With those of desktops' appearance settings, of symbolic icons, and of browsers. */
export const LOOKED_UP_COLORS: ReadonlySet<string> = new Set([
  ...INFO_BAR_COLORS,
  ...splitNames(`
    fg_color bg_color text_color base_color selected_fg_color selected_bg_color tooltip_fg_color tooltip_bg_color
    link_color visited_link_color error_color warning_color success_color
    frame_color inactive_frame_color incognito_frame_color incognito_inactive_frame_color`),
]);

/** Style properties that Firefox, or a distribution's patches, add to GTK's own classes. */
const ADDED_PROPERTIES: ReadonlySet<string> = new Set(
  splitNames(`
    honors-transparent-bg-hint new-tooltip-style window-dragging resize-grip-width resize-grip-height
    x-ayatana-indicator-dynamic`),
);

/** Style properties that GTK reads for a widget of another class: a menu's room for marks, and a cell's spinner. */
export const BORROWED_PROPERTIES: ReadonlySet<string> = new Set(["indicator-size", "toggle-spacing", "num-steps"]);

const IGNORED_OPTIONS: ReadonlySet<string> = new Set(["hcengine.cell_indicator_size", "thinice.handlebox_marks"]);

/** `key` is the engine's name, a dot and the option's. */
export function whyOptionIgnored(key: string): DeadReason | undefined {
  return IGNORED_OPTIONS.has(key) ? ignoredByEngine() : undefined;
}

/** Why no widget of the class `type` reads `owner::name`. Nothing is known of an application's classes. */
export function whyPropertyIgnored(owner: string, name: string, type: string): DeadReason | undefined {
  if (!GTK_CLASSES.isA(owner, "GtkWidget") || ADDED_PROPERTIES.has(name)) return undefined;
  if (!findProperty(GTK_CLASSES.ancestry(owner), name)) return ignoredByGtk(`${owner} has no such style property`);
  if (BORROWED_PROPERTIES.has(name) || GTK_CLASSES.isA(owner, type) || GTK_CLASSES.isA(type, owner)) return undefined;
  return ignoredByGtk(`its style is attached to a ${type}, which is no ${owner}`);
}
