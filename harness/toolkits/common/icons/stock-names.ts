/** The icon theme's name for each of GTK's stock icons, less its `gtk-`. An empty one keeps the stock id as its name. */
export const ICON_NAMES: Readonly<Record<string, string>> = {
  about: "help-about",
  add: "list-add",
  apply: "",
  bold: "format-text-bold",
  cancel: "",
  "caps-lock-warning": "",
  cdrom: "media-optical",
  clear: "edit-clear",
  close: "window-close",
  "color-picker": "",
  connect: "",
  convert: "",
  copy: "edit-copy",
  cut: "edit-cut",
  delete: "edit-delete",
  "dialog-authentication": "dialog-password",
  "dialog-error": "dialog-error",
  "dialog-info": "dialog-information",
  "dialog-question": "dialog-question",
  "dialog-warning": "dialog-warning",
  directory: "folder",
  disconnect: "",
  dnd: "",
  "dnd-multiple": "",
  edit: "",
  execute: "system-run",
  file: "text-x-generic",
  find: "edit-find",
  "find-and-replace": "edit-find-replace",
  floppy: "media-floppy",
  fullscreen: "view-fullscreen",
  "go-back": "go-previous",
  "go-down": "go-down",
  "go-forward": "go-next",
  "go-up": "go-up",
  "goto-bottom": "go-bottom",
  "goto-first": "go-first",
  "goto-last": "go-last",
  "goto-top": "go-top",
  harddisk: "drive-harddisk",
  help: "help-contents",
  home: "go-home",
  indent: "format-indent-more",
  index: "",
  info: "dialog-information",
  italic: "format-text-italic",
  "jump-to": "go-jump",
  "justify-center": "format-justify-center",
  "justify-fill": "format-justify-fill",
  "justify-left": "format-justify-left",
  "justify-right": "format-justify-right",
  "leave-fullscreen": "view-restore",
  "media-forward": "media-seek-forward",
  "media-next": "media-skip-forward",
  "media-pause": "media-playback-pause",
  "media-play": "media-playback-start",
  "media-previous": "media-skip-backward",
  "media-record": "media-record",
  "media-rewind": "media-seek-backward",
  "media-stop": "media-playback-stop",
  "missing-image": "image-missing",
  network: "network-idle",
  "new": "document-new",
  no: "",
  ok: "",
  open: "document-open",
  "orientation-landscape": "",
  "orientation-portrait": "",
  "orientation-reverse-landscape": "",
  "orientation-reverse-portrait": "",
  "page-setup": "",
  paste: "edit-paste",
  preferences: "",
  print: "document-print",
  "print-error": "printer-error",
  "print-paused": "printer-paused",
  "print-preview": "document-print-preview",
  "print-report": "printer-info",
  "print-warning": "printer-warning",
  properties: "document-properties",
  quit: "application-exit",
  redo: "edit-redo",
  refresh: "view-refresh",
  remove: "list-remove",
  "revert-to-saved": "document-revert",
  save: "document-save",
  "save-as": "document-save-as",
  "select-all": "edit-select-all",
  "select-color": "",
  "select-font": "",
  "sort-ascending": "view-sort-ascending",
  "sort-descending": "view-sort-descending",
  "spell-check": "tools-check-spelling",
  stop: "process-stop",
  strikethrough: "format-text-strikethrough",
  undelete: "",
  underline: "format-text-underline",
  undo: "edit-undo",
  unindent: "format-indent-less",
  yes: "",
  "zoom-100": "zoom-original",
  "zoom-fit": "zoom-fit-best",
  "zoom-in": "zoom-in",
  "zoom-out": "zoom-out",
};

/** The icons that have one picture for each direction. */
const TWO_WAY = new Set([
  "gtk-go-back",
  "gtk-go-forward",
  "gtk-goto-first",
  "gtk-goto-last",
  "gtk-indent",
  "gtk-jump-to",
  "gtk-media-forward",
  "gtk-media-next",
  "gtk-media-play",
  "gtk-media-previous",
  "gtk-media-rewind",
  "gtk-redo",
  "gtk-revert-to-saved",
  "gtk-undelete",
  "gtk-undo",
  "gtk-unindent",
]);

/** Where GTK looks for a stock icon that the theme does not define; undefined when the id is not one of GTK's. */
export function defaultIcon(id: string): { name: string; twoWay: boolean } | undefined {
  const key = id.replace(/^gtk-/, "");
  if (key === id || !Object.hasOwn(ICON_NAMES, key)) return undefined;
  return { name: ICON_NAMES[key] || id, twoWay: TWO_WAY.has(id) };
}

/** The stock id whose default picture has this name in an icon theme. */
export function stockIdOf(iconName: string): string | undefined {
  const key = Object.keys(ICON_NAMES).find((id) => (ICON_NAMES[id] || `gtk-${id}`) === iconName);
  return key && `gtk-${key}`;
}

const SMALL_AND_LARGE = [24, 16];
const BUTTON_SIZE_ONLY = new Set(["gtk-apply", "gtk-cancel", "gtk-no", "gtk-ok", "gtk-yes"]);

/** The sizes at which GTK carries its own picture for an icon name, in the order searched. */
export function builtinSizes(iconName: string): readonly number[] {
  if (BUTTON_SIZE_ONLY.has(iconName)) return [20];
  if (iconName === "window-close") return [16, 20, 24];
  if (iconName === "dialog-information") return [48, 24, 16];
  if (iconName.startsWith("dialog-")) return [48];
  return iconName.startsWith("gtk-dnd") ? [32] : SMALL_AND_LARGE;
}
