/** An enumeration's nicknames in numeric order, and what its C names start with. */
export interface EnumType {
  readonly prefix: string;
  readonly nicknames: readonly string[];
}

export type ParameterType = "int" | "boolean" | "string" | "object" | EnumType;

function enumType(prefix: string, nicknames: string): EnumType {
  return { prefix, nicknames: nicknames.split(" ") };
}

const DELETE_TYPE = enumType(
  "GTK_DELETE_",
  "chars word-ends words display-lines display-line-ends paragraph-ends paragraphs whitespace",
);
const DIRECTION_TYPE = enumType("GTK_DIR_", "tab-forward tab-backward up down left right");
const MENU_DIRECTION_TYPE = enumType("GTK_MENU_DIR_", "parent child next prev");
const MOVEMENT_STEP = enumType(
  "GTK_MOVEMENT_",
  "logical-positions visual-positions words display-lines display-line-ends paragraphs paragraph-ends pages buffer-ends horizontal-pages",
);
const NOTEBOOK_TAB = enumType("GTK_NOTEBOOK_TAB_", "first last");
const SCROLL_STEP = enumType("GTK_SCROLL_", "steps pages ends horizontal-steps horizontal-pages horizontal-ends");
const SCROLL_TYPE = enumType(
  "GTK_SCROLL_",
  "none jump step-backward step-forward page-backward page-forward step-up step-down page-up page-down step-left step-right page-left page-right start end",
);
const WIDGET_HELP_TYPE = enumType("GTK_WIDGET_HELP_", "tooltip whats-this");

/** The signals that a key can be bound to, with their parameters, by the class that brings them. */
export const ACTION_SIGNALS: Readonly<Record<string, Readonly<Record<string, readonly ParameterType[]>>>> = {
  GtkButton: { activate: [], clicked: [] },
  GtkComboBox: { "move-active": [SCROLL_TYPE], popdown: [], popup: [] },
  GtkDialog: { close: [] },
  GtkEntry: {
    activate: [],
    backspace: [],
    "copy-clipboard": [],
    "cut-clipboard": [],
    "delete-from-cursor": [DELETE_TYPE, "int"],
    "insert-at-cursor": ["string"],
    "move-cursor": [MOVEMENT_STEP, "int", "boolean"],
    "paste-clipboard": [],
    "preedit-changed": ["string"],
    "toggle-overwrite": [],
  },
  GtkExpander: { activate: [] },
  GtkIconView: {
    "activate-cursor-item": [],
    "move-cursor": [MOVEMENT_STEP, "int"],
    "select-all": [],
    "select-cursor-item": [],
    "toggle-cursor-item": [],
    "unselect-all": [],
  },
  GtkInfoBar: { close: [] },
  GtkLabel: { "activate-current-link": [], "copy-clipboard": [], "move-cursor": [MOVEMENT_STEP, "int", "boolean"] },
  GtkLayout: { "set-scroll-adjustments": ["object", "object"] },
  GtkMenu: { "move-scroll": [SCROLL_TYPE] },
  GtkMenuItem: { activate: [] },
  GtkMenuShell: {
    "activate-current": ["boolean"],
    cancel: [],
    "cycle-focus": [DIRECTION_TYPE],
    "move-current": [MENU_DIRECTION_TYPE],
  },
  GtkNotebook: {
    "change-current-page": ["int"],
    "focus-tab": [NOTEBOOK_TAB],
    "move-focus-out": [DIRECTION_TYPE],
    "reorder-tab": [DIRECTION_TYPE, "boolean"],
    "select-page": ["boolean"],
  },
  GtkPaned: {
    "accept-position": [],
    "cancel-position": [],
    "cycle-child-focus": ["boolean"],
    "cycle-handle-focus": ["boolean"],
    "move-handle": [SCROLL_TYPE],
    "toggle-handle-focus": [],
  },
  GtkRange: { "move-slider": [SCROLL_TYPE] },
  GtkScaleButton: { popdown: [], popup: [] },
  GtkScrolledWindow: { "move-focus-out": [DIRECTION_TYPE], "scroll-child": [SCROLL_TYPE, "boolean"] },
  GtkSpinButton: { "change-value": [SCROLL_TYPE] },
  GtkTextView: {
    backspace: [],
    "copy-clipboard": [],
    "cut-clipboard": [],
    "delete-from-cursor": [DELETE_TYPE, "int"],
    "insert-at-cursor": ["string"],
    "move-cursor": [MOVEMENT_STEP, "int", "boolean"],
    "move-viewport": [SCROLL_STEP, "int"],
    "page-horizontally": ["int", "boolean"],
    "paste-clipboard": [],
    "preedit-changed": ["string"],
    "select-all": ["boolean"],
    "set-anchor": [],
    "set-scroll-adjustments": ["object", "object"],
    "toggle-cursor-visible": [],
    "toggle-overwrite": [],
  },
  GtkToolButton: { clicked: [] },
  GtkToolbar: { "focus-home-or-end": ["boolean"] },
  GtkTreeView: {
    "expand-collapse-cursor-row": ["boolean", "boolean", "boolean"],
    "move-cursor": [MOVEMENT_STEP, "int"],
    "row-activated": ["object", "object"],
    "select-all": [],
    "select-cursor-parent": [],
    "select-cursor-row": ["boolean"],
    "set-scroll-adjustments": ["object", "object"],
    "start-interactive-search": [],
    "toggle-cursor-row": [],
    "unselect-all": [],
  },
  GtkViewport: { "set-scroll-adjustments": ["object", "object"] },
  GtkWidget: {
    "composited-changed": [],
    "grab-focus": [],
    "move-focus": [DIRECTION_TYPE],
    "popup-menu": [],
    "show-help": [WIDGET_HELP_TYPE],
  },
  GtkWindow: { "activate-default": [], "activate-focus": [] },
};
