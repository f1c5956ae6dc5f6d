/** Each class with classes that derive from it, all without their `Gtk`. */
const FAMILIES = `
  Widget:Container,Misc,Calendar,CellView,DrawingArea,Entry Widget:GLArea,Range,Separator,HSV,Invisible,LevelBar
  Widget:ProgressBar,Spinner,Switch Container:Bin,MenuShell,Notebook,Box,Fixed,FlowBox
  Container:Grid,HeaderBar,Paned,IconView,Layout,ListBox
  Container:Socket,Stack,Table,TextView,ToolItemGroup,ToolPalette Container:Toolbar,TreeView
  Bin:MenuItem,Window,ActionBar,Alignment,ComboBox,Frame
  Bin:Button,EventBox,Expander,FlowBoxChild,HandleBox,ListBoxRow
  Bin:ToolItem,Overlay,ScrolledWindow,Popover,Revealer,SearchBar Bin:StackSidebar,Viewport
  MenuItem:CheckMenuItem,ImageMenuItem,SeparatorMenuItem,TearoffMenuItem CheckMenuItem:RadioMenuItem
  Window:Dialog,ApplicationWindow,Assistant,OffscreenWindow,Plug,ShortcutsWindow
  Dialog:AboutDialog,AppChooserDialog,ColorChooserDialog,ColorSelectionDialog,FileChooserDialog,FontChooserDialog
  Dialog:FontSelectionDialog,MessageDialog,RecentChooserDialog ComboBox:AppChooserButton,ComboBoxText
  Frame:AspectFrame Button:ToggleButton,ColorButton,FontButton,LinkButton,LockButton,ModelButton Button:ScaleButton
  ToggleButton:CheckButton,MenuButton CheckButton:RadioButton ScaleButton:VolumeButton
  ToolItem:ToolButton,SeparatorToolItem ToolButton:MenuToolButton,ToggleToolButton ToggleToolButton:RadioToolButton
  ScrolledWindow:PlacesSidebar Popover:PopoverMenu MenuShell:Menu,MenuBar Menu:RecentChooserMenu
  Box:AppChooserWidget,ButtonBox,ColorChooserWidget,ColorSelection,FileChooserButton,FileChooserWidget
  Box:FontChooserWidget,FontSelection,HBox,InfoBar,RecentChooserWidget,ShortcutLabel
  Box:ShortcutsGroup,ShortcutsSection,ShortcutsShortcut,StackSwitcher,Statusbar,VBox ButtonBox:HButtonBox,VButtonBox
  Paned:HPaned,VPaned Misc:Label,Arrow,Image Label:AccelLabel Entry:SearchEntry,SpinButton Range:Scale,Scrollbar
  Scale:HScale,VScale Scrollbar:HScrollbar,VScrollbar Separator:HSeparator,VSeparator`;

/** GTK's public widget classes, each with the one that it derives from. */
export const PARENT_CLASSES: ReadonlyMap<string, string> = new Map(
  FAMILIES.trim()
    .split(/\s+/)
    .flatMap((family) => {
      const [parent, ...children] = family.split(/[:,]/);
      return children.map((child) => [`Gtk${child}`, `Gtk${parent}`] as const);
    }),
);
