/** The name that positions in GTK's own rules carry in place of a file. */
export const BUILT_IN_FILE = "<GTK>";

/** The styles that GTK declares before any theme. A theme may name them as parents, or add to them. */
export const BUILT_IN_RC = `\
style "gtk-default-tooltips-style" { fg[NORMAL] = "#000000" bg[NORMAL] = "#eee1b3" }
style "gtk-default-progress-bar-style" { fg[PRELIGHT] = "#ffffff" bg[PRELIGHT] = "#4b6983" bg[NORMAL] = "#c4c2bd" }
style "gtk-default-entry-style" { fg[SELECTED] = "#000000" bg[SELECTED] = "#b7c3cd" }
style "gtk-default-menu-item-style" {
  fg[PRELIGHT] = "#ffffff" bg[PRELIGHT] = "#4b6983" text[PRELIGHT] = "#ffffff" base[PRELIGHT] = "#4b6983"
}
style "gtk-default-menu-bar-item-style" { GtkMenuItem::horizontal-padding = 5 }
style "gtk-default-label-style" { GtkWidget::draw-border = { 0, 0, 0, 1 } }
widget "gtk-tooltip*" style : gtk "gtk-default-tooltips-style"
widget_class "*<GtkMenuItem>*" style : gtk "gtk-default-menu-item-style"
widget_class "*<GtkMenuBar>*<GtkMenuItem>" style : gtk "gtk-default-menu-bar-item-style"
class "GtkProgressBar" style : gtk "gtk-default-progress-bar-style"
class "GtkEntry" style : gtk "gtk-default-entry-style"
class "GtkLabel" style : gtk "gtk-default-label-style"
`;
