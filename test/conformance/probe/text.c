/* What GtkBuilder cannot say about labels, entries, text views and calendars. */

/* Only one widget can own the X selection, so the others are kept from claiming it. A label cannot be. */
static void select_text(GtkWidget *widget, int bound, int cursor) {
  if (GTK_IS_LABEL(widget)) gtk_label_select_region(GTK_LABEL(widget), bound, cursor);
  else if (GTK_IS_ENTRY(widget)) {
    gtk_editable_set_position(GTK_EDITABLE(widget), cursor);
    if (bound != cursor) GTK_ENTRY(widget)->selection_bound = bound;
  } else {
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(GTK_TEXT_VIEW(widget));
    GtkTextIter from, to;
    gtk_text_buffer_get_iter_at_offset(buffer, &from, bound);
    gtk_text_buffer_get_iter_at_offset(buffer, &to, cursor);
    gtk_text_buffer_remove_selection_clipboard(buffer, gtk_widget_get_clipboard(widget, GDK_SELECTION_PRIMARY));
    gtk_text_buffer_select_range(buffer, &to, &from);
  }
}

/* The window of an entry's icon or a calendar's arrow. Windows are listed newest first. */
static GdkWindow *text_part_window(GtkWidget *widget, const char *part) {
  if (GTK_IS_ENTRY(widget))
    return gtk_entry_get_icon_window(GTK_ENTRY(widget), strcmp(part, "primary-icon") ? GTK_ENTRY_ICON_SECONDARY : GTK_ENTRY_ICON_PRIMARY);
  GList *heading = gdk_window_peek_children(widget->window);
  while (!gdk_window_peek_children(heading->data)) heading = heading->next;
  int place = (g_str_has_suffix(part, "-year") ? 2 : 0) + g_str_has_prefix(part, "previous");
  return g_list_nth_data(gdk_window_peek_children(heading->data), place);
}

static void hover_text_part(GtkWidget *widget, const char *part) {
  GdkEvent *event = gdk_event_new(GDK_ENTER_NOTIFY);
  event->crossing.window = g_object_ref(text_part_window(widget, part));
  gtk_widget_event(widget, event);
  gdk_event_free(event);
}

static gboolean act_on_text(const char *verb, GtkWidget *widget, gchar **args) {
  gboolean hovers = args[0] && !strcmp(verb, "hover"), presses = args[0] && !strcmp(verb, "press");
  if (!strcmp(verb, "select-text")) select_text(widget, atoi(args[0]), atoi(args[1]));
  else if (!strcmp(verb, "mark-day")) gtk_calendar_mark_day(GTK_CALENDAR(widget), atoi(args[0]));
  else if (GTK_IS_SPIN_BUTTON(widget) && (hovers || presses)) {
    GtkArrowType arrow = strcmp(args[0], "up") ? GTK_ARROW_DOWN : GTK_ARROW_UP;
    GTK_SPIN_BUTTON(widget)->in_child = arrow;
    if (presses) GTK_SPIN_BUTTON(widget)->click_child = arrow;
  } else if (hovers && (GTK_IS_ENTRY(widget) || GTK_IS_CALENDAR(widget))) hover_text_part(widget, args[0]);
  else return FALSE;
  return TRUE;
}
