// A selector's sheet depends only on its words, so that no other rule can move it.

/** The first that matches anywhere in a selector names its sheet. */
const APPLICATIONS: Readonly<Record<string, RegExp>> = {
  "file-managers": /nautilus|nemo|caja|thunar|marlin|pcmanfm|floating-bar|disk-space/i,
  xfce: /xfce|xfdesktop|xfwm|xfsm|whisker/i,
  budgie: /budgie|raven|brisk/i,
  login: /lightdm|greeter|#(login|panel|restart|shutdown)_|lock-dialog/i,
  panels: /panel(?!-?box)|applet|wnck|tasklist|unity|[.#]mate|[.#]msd/i,
  editors: /gedit|pluma|xed|geany|mousepad|sourceview|terminal|vte|builder|\bdzl|\bide/i,
  "browsers-and-office": /mozilla|firefox|chromium|epiphany|geary|evolution|libreoffice/i,
};

/** The other selectors go by the name or the first class of their leading node. */
const LEADING_NODES: Readonly<Record<string, RegExp>> = {
  buttons: /^(\w*button|check|radio|switch|stackswitcher|\.linked|\.inline-toolbar)$/,
  entries: /^(entry|combobox|textview|label|selection|calendar)$/,
  controls: /^(scale|scrollbar|progressbar|levelbar|spinner|color\w+)$/,
  lists: /^(treeview|iconview|list|row|flowbox\w*|\w*sidebar|placesview|filechooser|\.view|\.sidebar|\.content-view)$/,
  menus: /^(menu\w*|popover|tooltip|\.menu|\.context-menu)$/,
  bars: /^(\w+bar|\.titlebar|\.selection-mode|\.osd|\.app-notification)$/,
  containers:
    /^(notebook|paned|frame|scrolledwindow|viewport|expander|separator|overshoot|undershoot|box|stack|\.frame)$/,
  windows: /^(window|\w*dialog|decoration|assistant|\.background|\.s?[cs]sd|\.solid-csd|\.maximized|\.tiled[\w-]*)$/,
};

function nameIn(table: Readonly<Record<string, RegExp>>, text: string): string | undefined {
  return Object.entries(table).find(([, pattern]) => pattern.test(text))?.[0];
}

/** The family of applications that a selector is only for. A panel's words are shared by all desktops. */
export function applicationOf(selector: string): string | undefined {
  const family = nameIn(APPLICATIONS, selector);
  return family === "panels" ? undefined : family;
}

export function sheetFor(selector: string): string {
  const family = nameIn(LEADING_NODES, /^\.?[\w-]+/.exec(selector)?.[0] ?? "");
  return nameIn(APPLICATIONS, selector) ?? (family ? `gtk-${family}` : "other");
}
