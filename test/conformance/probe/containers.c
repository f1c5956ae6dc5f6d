/* What GtkBuilder cannot say about notebooks, panes and expanders. */

/* "page ID N" lines take effect before the window is shown. */
static void turn_pages(GtkBuilder *builder, gchar **script) {
  for (; *script; script++) {
    if (!g_str_has_prefix(*script, "page\t")) continue;
    gchar **words = g_strsplit(*script, "\t", -1);
    gtk_notebook_set_current_page(GTK_NOTEBOOK(gtk_builder_get_object(builder, words[1])), atoi(words[2]));
  }
}

static void enter_expander(GtkWidget *expander) {
  for (GList *child = gdk_window_peek_children(expander->window); child; child = child->next) {
    gpointer owner;
    gdk_window_get_user_data(child->data, &owner);
    if (owner != expander) continue;
    GdkEvent *event = gdk_event_new(GDK_ENTER_NOTIFY);
    event->crossing.window = g_object_ref(child->data);
    gtk_widget_event(expander, event);
    gdk_event_free(event);
  }
}

static void point_at_arrow(GtkNotebook *notebook, const char *part, gboolean held) {
  const char *arrows[] = {"backward", "secondary-forward", "secondary-backward", "forward"};
  for (int index = 0; index < 4; index++)
    if (!strcmp(part, arrows[index])) notebook->in_child = index + 1;
  if (held) notebook->click_child = notebook->in_child;
}

/* A pane asks its window who has the focus, so each of several that look focused takes it just before it draws. */
static gboolean take_focus(GtkWidget *paned) {
  GTK_WINDOW(top)->focus_widget = paned;
  return FALSE;
}

static gboolean act_on_container(const char *verb, GtkWidget *widget, const char *part) {
  if (GTK_IS_PANED(widget) && !strcmp(verb, "look-focused")) g_signal_connect(widget, "expose-event", G_CALLBACK(take_focus), NULL);
  gboolean held = !strcmp(verb, "press");
  if (!part || !(held || !strcmp(verb, "hover"))) return !strcmp(verb, "page");
  if (GTK_IS_PANED(widget)) GTK_PANED(widget)->handle_prelit = TRUE;
  else if (GTK_IS_EXPANDER(widget)) enter_expander(widget);
  else if (GTK_IS_NOTEBOOK(widget)) point_at_arrow(GTK_NOTEBOOK(widget), part, held);
  else return FALSE;
  return TRUE;
}
