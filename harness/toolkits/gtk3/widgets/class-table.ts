import { parentsFrom, splitNames } from "../../common/widgets/class-tree.ts";

/** GTK 3's widget classes, each with its parent. */
export const PARENTS = parentsFrom({
  GObject: "GtkWidget GtkTooltip",
  GtkWidget: `
    GtkCalendar GtkCellView GtkColorSwatch GtkContainer GtkDrawingArea GtkEntry GtkGLArea GtkHSV GtkIcon GtkInvisible
    GtkLevelBar GtkMisc GtkProgressBar GtkRange GtkSeparator GtkSpinner GtkSwitch`,
  GtkContainer: `
    GtkBin GtkBox GtkFixed GtkFlowBox GtkGrid GtkHeaderBar GtkIconView GtkLayout GtkListBox GtkMenuShell GtkNotebook
    GtkPaned GtkSocket GtkStack GtkTable GtkTextView GtkToolItemGroup GtkToolPalette GtkToolbar GtkTreeView`,
  GtkBin: `
    GtkActionBar GtkAlignment GtkButton GtkComboBox GtkEventBox GtkExpander GtkFlowBoxChild GtkFrame GtkHandleBox
    GtkListBoxRow GtkMenuItem GtkOverlay GtkPopover GtkRevealer GtkScrolledWindow GtkSearchBar GtkStackSidebar
    GtkToolItem GtkViewport GtkWindow`,
  GtkWindow:
    "GtkApplicationWindow GtkAssistant GtkDialog GtkOffscreenWindow GtkPlug GtkShortcutsWindow GtkTooltipWindow",
  GtkDialog: `
    GtkAboutDialog GtkAppChooserDialog GtkColorChooserDialog GtkColorSelectionDialog GtkFileChooserDialog
    GtkFontChooserDialog GtkFontSelectionDialog GtkMessageDialog GtkRecentChooserDialog`,
  GtkBox: `
    GtkAppChooserWidget GtkButtonBox GtkColorChooserWidget GtkColorSelection GtkFileChooserButton GtkFileChooserWidget
    GtkFontChooserWidget GtkFontSelection GtkHBox GtkInfoBar GtkRecentChooserWidget GtkShortcutLabel GtkShortcutsGroup
    GtkShortcutsSection GtkShortcutsShortcut GtkStackSwitcher GtkStatusbar GtkVBox`,
  GtkButtonBox: "GtkHButtonBox GtkVButtonBox",
  GtkButton: "GtkColorButton GtkFontButton GtkLinkButton GtkLockButton GtkModelButton GtkScaleButton GtkToggleButton",
  GtkToggleButton: "GtkCheckButton GtkMenuButton",
  GtkCheckButton: "GtkRadioButton",
  GtkScaleButton: "GtkVolumeButton",
  GtkComboBox: "GtkAppChooserButton GtkComboBoxText",
  GtkEntry: "GtkSearchEntry GtkSpinButton",
  GtkFrame: "GtkAspectFrame",
  GtkLabel: "GtkAccelLabel",
  GtkMenuShell: "GtkMenu GtkMenuBar",
  GtkMenu: "GtkRecentChooserMenu GtkTreeMenu",
  GtkMenuItem: "GtkCheckMenuItem GtkImageMenuItem GtkSeparatorMenuItem GtkTearoffMenuItem",
  GtkCheckMenuItem: "GtkRadioMenuItem",
  GtkMisc: "GtkArrow GtkImage GtkLabel",
  GtkPaned: "GtkHPaned GtkVPaned",
  GtkPopover: "GtkPopoverMenu",
  GtkRange: "GtkScale GtkScrollbar",
  GtkScale: "GtkHScale GtkVScale",
  GtkScrollbar: "GtkHScrollbar GtkVScrollbar",
  GtkScrolledWindow: "GtkPlacesSidebar",
  GtkSeparator: "GtkHSeparator GtkVSeparator",
  GtkToolItem: "GtkSeparatorToolItem GtkToolButton",
  GtkToolButton: "GtkMenuToolButton GtkToggleToolButton",
  GtkToggleToolButton: "GtkRadioToolButton",
});

/** Classes whose node has the class's own name, without `Gtk` and in lower case. */
const PLAINLY_NAMED = `
  Widget ActionBar Assistant Box Button ButtonBox Calendar CellView CheckButton ColorSwatch ComboBox Dialog Entry Expander
  FileChooserButton FlowBox FlowBoxChild Frame Grid HeaderBar IconView Image InfoBar Label LevelBar Menu MenuBar MenuItem
  MessageDialog ModelButton Notebook Overlay Paned PlacesSidebar Popover ProgressBar RadioButton Revealer Scale Scrollbar
  ScrolledWindow SearchBar Separator SpinButton Spinner Stack StackSidebar StackSwitcher Statusbar Switch TextView Toolbar
  ToolButton ToolItem ToolItemGroup ToolPalette TreeView Viewport Window`;

/** The name of each class's node. A class that is not listed has its parent's. */
export const NODE_NAMES: ReadonlyMap<string, string> = new Map([
  ...splitNames(PLAINLY_NAMED).map((name) => [`Gtk${name}`, name.toLowerCase()] as const),
  ...Object.entries({
    GtkAppChooserWidget: "appchooser",
    GtkColorChooserWidget: "colorchooser",
    GtkFileChooserWidget: "filechooser",
    GtkFontChooserWidget: "fontchooser",
    GtkListBox: "list",
    GtkListBoxRow: "row",
    GtkSeparatorMenuItem: "separator",
    GtkSeparatorToolItem: "separator",
    GtkShortcutsShortcut: "shortcut",
    GtkTooltipWindow: "tooltip",
  }),
]);

/** Undefined for a class that is not one of GTK's widgets. */
export function nodeNameOf(type: string): string | undefined {
  const parent = PARENTS.get(type);
  return NODE_NAMES.get(type) ?? (parent && nodeNameOf(parent));
}
