// The names that GTK 3.24's own widgets give their nodes.
import { splitNames } from "../../common/widgets/class-tree.ts";
import { NODE_NAMES } from "../widgets/class-table.ts";

const PARTS = `
  accelerator acceleditor accellabel arrow block border check colorswatch combobox contents cursor-handle decoration fill
  fontbutton colorbutton header highlight iconview indicator junction link magnifier mark marks overshoot paper placesview
  progress radio rubberband selection shortcut shortcuts-group shortcuts-section slider tab tabs text title trough
  undershoot value`;

export const GTK_NODES: ReadonlySet<string> = new Set([...NODE_NAMES.values(), ...splitNames(PARTS)]);

export const GTK_CLASSES: ReadonlySet<string> = new Set(
  splitNames(`
    accelerator activatable app-notification arrow background bottom cell circular close color combo content-view
    context-menu continuous csd default default-decoration destructive-action dialog dialog-action-area dialog-action-box
    dialog-vbox dim-label discrete dnd down dragging empty error expander filled fine-tune flat frame full fullscreen
    gtkstyle-fallback has-open-popup high horizontal hovering image-button info inline-toolbar insertion-cursor keycap
    left linked location-bar lock low magnifier marks-after marks-before maximize maximized menu message-dialog minimize
    model monospace needs-attention osd overlay-indicator path-bar popup primary-toolbar progressbar pulse question
    raised read-only reorderable-page right rubberband search selection-menu selection-mode separator sidebar
    sidebar-button sidebar-icon sidebar-row solid-csd ssd stack-switcher subtitle suggested-action text-button tiled
    tiled-bottom tiled-left tiled-right tiled-top title titlebar titlebutton toggle toolbar top touch-selection trough
    undershoot up vertical view warning wide`),
);

/** Classes that GTK's widgets had before 3.20 and have no more, each with the node that took its place. */
export const RETIRED_CLASSES: ReadonlyMap<string, string> = new Map([
  ...splitNames("button entry menubar menuitem notebook scrollbar slider spinbutton statusbar").map(
    (name) => [name, name] as const,
  ),
  ...Object.entries({
    "header-bar": "headerbar",
    "level-bar": "levelbar",
    "action-bar": "actionbar",
    "list-row": "row",
    "pane-separator": "paned > separator",
    "scrollbars-junction": "junction",
    "window-frame": "decoration",
  }),
]);
