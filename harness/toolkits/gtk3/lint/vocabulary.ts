// The names that GTK 3.24's own widgets give their nodes.
import { splitNames } from "../../common/widgets/class-tree.ts";
import { NODE_NAMES } from "../widgets/class-table.ts";

const PARTS = `
  accelerator acceleditor accellabel arrow block border check colorswatch combobox contents cursor-handle decoration fill
  fontbutton colorbutton header highlight iconview indicator junction link magnifier mark marks overshoot paper placesview
  printdialog progress radio rubberband selection shortcut shortcuts-group shortcuts-section slider stackcombo tab tabs
  text title trough undershoot value`;

export const GTK_NODES: ReadonlySet<string> = new Set([...NODE_NAMES.values(), ...splitNames(PARTS)]);

/** Those of GTK's own widgets, and those that its manual offers to applications. */
export const GTK_CLASSES: ReadonlySet<string> = new Set(
  splitNames(`
    accelerator action activatable after app-notification appmenu arrow background before bottom cell check circular
    close color combo content-view context-menu continuous csd dark day-name day-number default default-decoration
    destructive-action dialog dialog-action-area dialog-action-box dialog-vbox dim-label discrete dnd dock down dragging
    emoji emoji-completion emoji-completion-row emoji-picker emoji-section empty error expander file filled fine-tune flat
    font frame full fullscreen grip gtkstyle-fallback has-open-popup header high highlight horizontal hovering icon
    icon-dropshadow image image-button info inline-toolbar insertion-cursor keycap left light link linked location-bar
    lock low lowres-icon magnifier marks-after marks-before maximize maximized menu message-dialog minimize model
    monospace needs-attention osd overlay-indicator path-bar popover popup primary-toolbar progressbar pulse question
    radio raised read-only reorderable-page right rubberband scale scale-popup search search-bar selection-menu
    selection-mode separator sidebar sidebar-button sidebar-icon sidebar-label sidebar-new-bookmark-row
    sidebar-placeholder-row sidebar-revealer sidebar-row slider-button solid-csd ssd stack-switcher subtitle
    suggested-action text-button tiled tiled-bottom tiled-left tiled-right tiled-top title titlebar titlebutton toggle
    toolbar top touch-selection trough undershoot up vertical view warning week-number wide`),
);

/** Classes that GTK's widgets had before 3.20 and have no more, each with the node that took its place. */
export const RETIRED_CLASSES: ReadonlyMap<string, string> = new Map([
  ...splitNames(
    "button calendar entry label list menubar menuitem notebook scrollbar slider spinbutton spinner statusbar tooltip",
  ).map((name) => [name, name] as const),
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

/** Before 3.20 a widget's parts were classes of the widget itself. */
export const FORMER_PARTS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    scale: ["slider", "trough", "highlight", "mark"],
    scrollbar: ["slider", "trough", "button"],
    switch: ["slider"],
    progressbar: ["trough"],
    levelbar: ["trough"],
    notebook: ["header"],
    spinbutton: ["button", "entry"],
    checkbutton: ["check"],
    radiobutton: ["radio"],
    menuitem: ["check", "radio", "arrow", "accelerator"],
  }),
);

/** HTML's elements and other toolkits' widgets, each with GTK's node. */
export const FOREIGN_NODES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    a: "*:link",
    body: "window",
    checkbox: "checkbutton",
    div: "box",
    hr: "separator",
    html: "window",
    img: "image",
    input: "entry",
    li: "row",
    listbox: "list",
    listboxrow: "row",
    p: "label",
    select: "combobox",
    span: "label",
    textarea: "textview",
    togglebutton: "button.toggle",
    ul: "list",
  }),
);
