/** GTK's widget classes, each listed under its parent. */
export const SUBCLASSES: Readonly<Record<string, string>> = {
  GObject: "GInitiallyUnowned GtkTooltip",
  GInitiallyUnowned: "GtkObject",
  GtkObject: "GtkWidget",
  GtkWidget: `
    GtkCalendar GtkCellView GtkContainer GtkDrawingArea GtkEntry GtkHSV GtkInvisible GtkMisc GtkOldEditable
    GtkPreview GtkProgress GtkRange GtkRuler GtkSeparator`,
  GtkContainer: `
    GtkBin GtkBox GtkCList GtkFixed GtkIconView GtkLayout GtkList GtkMenuShell GtkNotebook GtkPaned GtkPathBar
    GtkSocket GtkTable GtkTextView GtkToolItemGroup GtkToolPalette GtkToolbar GtkTree GtkTreeView`,
  GtkBin: `
    GtkAlignment GtkButton GtkComboBox GtkEventBox GtkExpander GtkFrame GtkHandleBox GtkItem GtkScrolledWindow
    GtkToolItem GtkViewport GtkWindow`,
  GtkWindow: "GtkAssistant GtkDialog GtkOffscreenWindow GtkPlug",
  GtkDialog: `
    GtkAboutDialog GtkColorSelectionDialog GtkCustomPaperUnixDialog GtkFileChooserDialog GtkFileSelection
    GtkFontSelectionDialog GtkInputDialog GtkMessageDialog GtkPageSetupUnixDialog GtkPrintUnixDialog
    GtkRecentChooserDialog`,
  GtkPlug: "GtkTrayIcon",
  GtkFrame: "GtkAspectFrame",
  GtkButton: "GtkColorButton GtkFontButton GtkLinkButton GtkOptionMenu GtkScaleButton GtkToggleButton",
  GtkToggleButton: "GtkCheckButton",
  GtkCheckButton: "GtkRadioButton",
  GtkScaleButton: "GtkVolumeButton",
  GtkItem: "GtkListItem GtkMenuItem GtkTreeItem",
  GtkMenuItem: "GtkCheckMenuItem GtkImageMenuItem GtkSeparatorMenuItem GtkTearoffMenuItem",
  GtkCheckMenuItem: "GtkRadioMenuItem",
  GtkComboBox: "GtkComboBoxEntry GtkComboBoxText",
  GtkToolItem: "GtkSeparatorToolItem GtkToolButton",
  GtkToolButton: "GtkMenuToolButton GtkToggleToolButton",
  GtkToggleToolButton: "GtkRadioToolButton",
  GtkBox: "GtkButtonBox GtkHBox GtkVBox",
  GtkButtonBox: "GtkHButtonBox GtkVButtonBox",
  GtkVBox: `
    GtkColorSelection GtkFileChooserDefault GtkFileChooserWidget GtkFontSelection GtkGammaCurve
    GtkRecentChooserDefault GtkRecentChooserWidget`,
  GtkHBox: "GtkCombo GtkFileChooserButton GtkInfoBar GtkPrinterOptionWidget GtkStatusbar",
  GtkCList: "GtkCTree",
  GtkPaned: "GtkHPaned GtkVPaned",
  GtkMenuShell: "GtkMenu GtkMenuBar",
  GtkMenu: "GtkRecentChooserMenu",
  GtkMisc: "GtkArrow GtkImage GtkLabel GtkPixmap",
  GtkLabel: "GtkAccelLabel GtkTipsQuery",
  GtkDrawingArea: "GtkCurve GtkSpinner",
  GtkEntry: "GtkFileChooserEntry GtkSpinButton",
  GtkRuler: "GtkHRuler GtkVRuler",
  GtkRange: "GtkScale GtkScrollbar",
  GtkScale: "GtkHScale GtkVScale",
  GtkScrollbar: "GtkHScrollbar GtkVScrollbar",
  GtkSeparator: "GtkHSeparator GtkVSeparator",
  GtkOldEditable: "GtkText",
  GtkProgress: "GtkProgressBar",
  GtkEventBox: "GtkCellEditableEventBox",
};

/** The classes that bring in each interface. A `<Name>` in a pattern may name one. */
export const IMPLEMENTERS: Readonly<Record<string, string>> = {
  AtkImplementorIface: "GtkWidget",
  GtkBuildable: "GtkWidget",
  GtkFileChooser: "GtkFileChooserButton GtkFileChooserDefault GtkFileChooserDialog GtkFileChooserWidget",
  GtkRecentChooser: "GtkRecentChooserDefault GtkRecentChooserDialog GtkRecentChooserMenu GtkRecentChooserWidget",
  GtkActivatable: "GtkButton GtkMenuItem GtkRecentChooserDefault GtkRecentChooserMenu GtkToolItem",
  GtkOrientable: "GtkBox GtkPaned GtkRange GtkRuler GtkScaleButton GtkSeparator GtkToolPalette GtkToolbar",
  GtkCellLayout: "GtkCellView GtkComboBox GtkIconView",
  GtkCellEditable: "GtkComboBox GtkEntry",
  GtkFileChooserEmbed: "GtkFileChooserDefault GtkFileChooserWidget",
  GtkToolShell: "GtkToolItemGroup GtkToolbar",
  GtkEditable: "GtkEntry GtkOldEditable",
};
