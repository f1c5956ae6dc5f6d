/** The widgets that X resources style, each with its parent among GTK's classes. */
export const EMACS_CLASSES = {
  EmacsDialog: "GtkWidget",
  EmacsMenu: "GtkWidget",
  EmacsMenuBar: "GtkWidget",
  EmacsShell: "GtkWidget",
  EmacsText: "GtkWidget",
} as const;
