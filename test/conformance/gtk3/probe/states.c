/* The states that a script can give to a widget. */

static GdkWindow *input_window_of(GtkWidget *widget) {
  GdkWindow *found = NULL;
  for (GList *each = gdk_window_peek_children(gtk_widget_get_window(widget)); each; each = each->next) {
    gpointer user = NULL;
    gdk_window_get_user_data(each->data, &user);
    if (user == widget) found = each->data;
  }
  return found;
}

/* A range decides from the pointer's place which of its parts is hovered or pressed. */
static void point_at_slider(GtkWidget *range, GdkEventType type) {
  GdkRectangle area;
  int from, to;
  gtk_range_get_range_rect(GTK_RANGE(range), &area);
  gtk_range_get_slider_range(GTK_RANGE(range), &from, &to);
  GdkEvent *move = gdk_event_new(type);
  if (type == GDK_BUTTON_PRESS) move->button.button = GDK_BUTTON_PRIMARY;
  move->motion.window = input_window_of(range);
  move->motion.x = area.x + area.width / 2;
  move->motion.y = area.y + area.height / 2;
  if (gtk_orientable_get_orientation(GTK_ORIENTABLE(range)) == GTK_ORIENTATION_VERTICAL) move->motion.y = (from + to) / 2;
  else move->motion.x = (from + to) / 2;
  gdk_event_set_device(move, gdk_seat_get_pointer(gdk_display_get_default_seat(gtk_widget_get_display(range))));
  if (move->motion.window) gtk_widget_event(range, move);
}

/* There is no window manager to activate the window. */
static void give_focus(GtkWidget *widget) {
  gtk_widget_grab_focus(widget);
  GdkEventFocus activation = {GDK_FOCUS_CHANGE, gtk_widget_get_window(toplevel), TRUE, TRUE};
  gtk_widget_send_focus_change(toplevel, gdk_event_copy((GdkEvent *)&activation));
  gtk_window_set_focus_visible(GTK_WINDOW(toplevel), TRUE);
}

/* For scenes that show several widgets with the focus, which no real window can. */
static void look_focused(GtkWidget *widget) {
  GdkEventFocus gain = {GDK_FOCUS_CHANGE, gtk_widget_get_window(toplevel), TRUE, TRUE};
  /* The first passes the focus on, and the second moves its cursor to a link. */
  if (GTK_IS_COMBO_BOX(widget) || (GTK_IS_LABEL(widget) && gtk_widget_get_can_focus(widget))) {
    gtk_widget_grab_focus(widget);
    widget = gtk_window_get_focus(GTK_WINDOW(toplevel));
    gtk_window_set_focus(GTK_WINDOW(toplevel), NULL);
  }
  if (!gtk_widget_get_can_focus(widget)) return;
  /* Its handle asks the window. */
  if (GTK_IS_PANED(widget)) gtk_widget_grab_focus(widget);
  if (!gtk_widget_has_focus(toplevel)) gtk_widget_send_focus_change(toplevel, gdk_event_copy((GdkEvent *)&gain));
  gtk_widget_send_focus_change(widget, gdk_event_copy((GdkEvent *)&gain));
  gtk_window_set_focus_visible(GTK_WINDOW(toplevel), TRUE);
}

static gboolean give_state(const char *verb, GtkWidget *widget) {
  static const struct { const char *verb; GtkStateFlags flags; } FLAGS[] = {
    {"hover", GTK_STATE_FLAG_PRELIGHT},
    {"press", GTK_STATE_FLAG_PRELIGHT | GTK_STATE_FLAG_ACTIVE},
    {"selected", GTK_STATE_FLAG_SELECTED},
  };
  if (g_str_equal(verb, "focus")) { give_focus(widget); return TRUE; }
  if (g_str_equal(verb, "look-focused")) { look_focused(widget); return TRUE; }
  if (g_str_equal(verb, "insensitive")) { gtk_widget_set_sensitive(widget, FALSE); return TRUE; }
  for (guint index = 0; index < G_N_ELEMENTS(FLAGS); index++) {
    if (!g_str_equal(verb, FLAGS[index].verb)) continue;
    gtk_widget_set_state_flags(widget, FLAGS[index].flags, FALSE);
    if (GTK_IS_RANGE(widget) && g_str_equal(verb, "hover")) point_at_slider(widget, GDK_MOTION_NOTIFY);
    return TRUE;
  }
  return FALSE;
}
