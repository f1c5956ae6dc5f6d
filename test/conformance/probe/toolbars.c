/* Finds the buttons inside toolbars and tool items, which GtkBuilder cannot name. */

static void keep_child(GtkWidget *child, gpointer last) {
  *(GtkWidget **)last = child;
}

static GtkWidget *last_child(GtkWidget *container) {
  GtkWidget *last = NULL;
  gtk_container_forall(GTK_CONTAINER(container), keep_child, &last);
  return last;
}

/* The "button" or the "arrow" of a toolbar or a tool button; for anything else, the widget itself. */
static GtkWidget *tool_part(GtkWidget *widget, const char *part) {
  if (!part || !(GTK_IS_TOOLBAR(widget) || GTK_IS_TOOL_BUTTON(widget))) return widget;
  GtkWidget *inner = last_child(widget);
  if (!GTK_IS_MENU_TOOL_BUTTON(widget)) return inner;
  return strcmp(part, "arrow") ? gtk_container_get_children(GTK_CONTAINER(inner))->data : last_child(inner);
}
