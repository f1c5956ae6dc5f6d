// What is known of the applications that themes have rules for. docs/specimens.md says where each parent was read.
import { splitNames } from "../../common/widgets/class-tree.ts";

/** `Class:Parent`. A pattern that fits several classes gets the first, so windows and whole panels lead. */
const CLASSES = `
  PanelToplevel:GtkWindow PanelWidget:GtkFixed PanelFrame:GtkBin PanelMenuBar:GtkMenuBar PanelSeparator:GtkEventBox
  MatePanelApplet:GtkEventBox MatePanelAppletFrame:GtkEventBox MatePanelAppletContainer:GtkEventBox
  NaTray:GtkBin NaTrayApplet:MatePanelApplet ButtonWidget:GtkButton PanelMenuButton:ButtonWidget
  PanelIconGrid:GtkContainer TaskButton:GtkToggleButton LaunchButton:GtkEventBox
  WnckPager:GtkWidget WnckTasklist:GtkContainer MetaFrames:GtkWindow

  XfcePanelWindow:PanelBaseWindow PanelBaseWindow:GtkWindow XfcePanelPlugin:GtkEventBox XfceTasklist:GtkContainer
  XfceArrowButton:GtkToggleButton XfcePanelImage:GtkWidget PagerButtons:GtkTable XfceClockDigital:GtkLabel
  XfceDesktop:GtkWindow XfdesktopIconView:GtkWidget XfceNotifyWindow:GtkWindow XfsmLogoutDialog:GtkDialog
  TerminalWindow:GtkWindow

  ThunarWindow:GtkWindow ThunarStatusbar:GtkStatusbar ThunarPathEntry:GtkEntry ThunarLocationEntry:GtkHBox
  ThunarLocationButtons:GtkContainer ThunarLocationButton:GtkAlignment ThunarShortcutsView:GtkTreeView
  ThunarTreeView:GtkTreeView ThunarShortcutsPane:GtkScrolledWindow ThunarTreePane:GtkScrolledWindow
  ThunarStandardView:GtkScrolledWindow ThunarDetailsView:ThunarStandardView ThunarAbstractDialog:GtkDialog
  ThunarRenamerDialog:ThunarAbstractDialog ExoIconView:GtkContainer
  CajaWindow:GtkWindow CajaNavigationWindow:CajaWindow CajaNotebook:GtkNotebook CajaPathBar:GtkContainer
  CajaPlacesSidebar:GtkScrolledWindow CajaSidebarTitle:GtkVBox CajaEntry:GtkEntry CajaTrashBar:GtkHBox
  EelEditableLabel:GtkMisc FmSidePane:GtkVBox FmTabPage:GtkHPaned

  GimpDisplayShell:GtkBox GimpToolbox:GimpDock GimpDock:GtkBox GimpRuler:GtkWidget GimpSpinScale:GtkSpinButton
  PidginStatusBox:GtkContainer SexySpellEntry:GtkEntry
  ChromeGtkFrame:MetaFrames GtkChromeButton:GtkButton GtkCustomMenuItem:GtkMenuItem MozContainer:GtkContainer
  OOoFixed:GtkFixed`;

/** Applications' classes, each with its parent. */
export const APPLICATION_CLASSES: ReadonlyMap<string, string> = new Map(
  splitNames(CLASSES).map((pair) => pair.split(":") as [string, string]),
);

/** The sheets, each with the words that send a pattern to it. The first that fits wins. */
const SHEETS: readonly (readonly [name: string, words: RegExp])[] = [
  ["xfce", /xfce|xfwm|xfsm|xfdesktop|whisker|terminal|mousepad|PagerButtons|Plugin/i],
  ["file-managers", /thunar|caja|nautilus|nemo|\bFm[A-Z]|\bEel[A-Z]|\bExo[A-Z]/i],
  ["panels", /panel|applet|tray|notif|wnck|task|indicator|clock|user-switch|MetaFrames/i],
  ["browsers-and-office", /chrom|moz|firefox|GtkCustomMenu|OOo|office/i],
  ["graphics", /gimp|inkscape|\bSP[A-Z]|\bGdl[A-Z]/i],
  ["editors", /geany|pluma|gedit|\bvim|emacs|\bswt/i],
];

/** The same for patterns that name only GTK's own classes. */
const GTK_SHEETS: typeof SHEETS = [
  ["gtk-notebooks", /Notebook/],
  ["gtk-menus", /Menu|Tool(?!tip)/],
  ["gtk-lists", /Tree|List|Combo|Cell/],
];

/** The sheet that a pattern's specimen is on. It depends on nothing but the pattern. */
export function sheetFor(pattern: string, namesOnlyGtk: boolean): string {
  const [sheets, otherwise] = namesOnlyGtk ? [GTK_SHEETS, "gtk"] : [SHEETS, "other"];
  return sheets.find(([, words]) => words.test(pattern))?.[0] ?? otherwise;
}

/** Whether a sheet is for one family of applications. */
export function isApplicationSheet(sheet: string): boolean {
  return SHEETS.some(([name]) => name === sheet);
}

/** The class that a word in a name stands for. The last such word of a name counts. */
const WORDS: Readonly<Record<string, string>> = {
  GtkWindow: "window win toplevel tabwin tooltip tooltips",
  GtkDialog: "dialog",
  GtkEntry: "entry inputbox input search",
  GtkSpinButton: "spinbutton spin",
  GtkToggleButton: "togglebutton toggle",
  GtkButton: "button btn",
  GtkLabel: "label title summary",
  GtkIconView: "iconview",
  GtkTextView: "textview sourceview",
  GtkTreeView: "treeview listview",
  GtkMenuBar: "menubar",
  GtkMenuItem: "menuitem",
  GtkMenu: "menu",
  GtkToolbar: "toolbar",
  GtkStatusbar: "statusbar",
  GtkNotebook: "notebook",
  GtkVScrollbar: "scrollbar",
  GtkHScale: "scale slider",
  GtkProgressBar: "progressbar progress",
  GtkHPaned: "paned splitter",
  GtkHSeparator: "separator",
  GtkComboBoxText: "combobox combo",
  GtkFrame: "frame",
  GtkLayout: "canvas",
  GtkEventBox: "applet plugin panel",
};

const CLASS_OF_WORD = new Map(
  Object.entries(WORDS).flatMap(([type, words]) => splitNames(words).map((word) => [word, type] as const)),
);

/** The class that a name such as `ChatSpellEntry` or `search-no-match` suggests, if any. */
export function guessClass(name: string): string | undefined {
  const words = (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
  const types = words.map((word, index) => CLASS_OF_WORD.get(`${words[index - 1]}${word}`) ?? CLASS_OF_WORD.get(word));
  return types.findLast((type) => type !== undefined);
}
