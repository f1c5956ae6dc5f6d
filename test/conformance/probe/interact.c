/* Puts widgets in their states. */

#include "controls.c"

/* Time stands still. murrine and clearlooks animate by a GTimer, whatever gtk-enable-animations says; this takes the
 * place of GLib's function for them, so that each picture is the first frame however busy the machine is. */
gdouble g_timer_elapsed(GTimer *timer, gulong *microseconds) {
  if (microseconds) *microseconds = 0;
  return 0;
}

static void settle(void) {
  for (int round = 0; round < 3; round++) {
    gdk_display_sync(gdk_display_get_default());
    for (int turns = 0; turns < 1000 && gtk_events_pending(); turns++) gtk_main_iteration();
  }
}

static void hover(GtkWidget *widget, const char *part) {
  if (GTK_IS_BUTTON(widget)) { GTK_BUTTON(widget)->in_button = TRUE; gtk_button_enter(GTK_BUTTON(widget)); }
  else if (GTK_IS_RANGE(widget)) hover_range(GTK_RANGE(widget), part ? part : "slider");
  else gtk_widget_set_state(widget, GTK_STATE_PRELIGHT);
}

static void press(GtkWidget *widget, const char *part) {
  if (GTK_IS_BUTTON(widget)) { hover(widget, part); gtk_button_pressed(GTK_BUTTON(widget)); }
  else if (GTK_IS_RANGE(widget) && part) { hover(widget, part); press_range(GTK_RANGE(widget), part); }
  else gtk_widget_set_state(widget, GTK_STATE_ACTIVE);
}

static void focus(GtkWidget *widget) {
  gtk_widget_grab_focus(widget);
  GdkEvent *event = gdk_event_new(GDK_FOCUS_CHANGE);
  event->focus_change.window = g_object_ref(top->window);
  event->focus_change.in = TRUE;
  gtk_widget_event(top, event);
  gdk_event_free(event);
}

/* Does one line of a scene's script: a verb, a widget's id, and the verb's arguments. */
static void act(const char *verb, GtkWidget *widget, gchar **args) {
  if (act_on_list(verb, widget, args) || act_on_container(verb, widget, args[0])) return;
  if (act_on_text(verb, widget, args)) return;
  if (!strcmp(verb, "focus")) focus(widget);
  /* For a scene that shows several default buttons, where a real window has one. */
  else if (!strcmp(verb, "look-default")) GTK_WIDGET_SET_FLAGS(widget, GTK_HAS_DEFAULT);
  /* For a scene that shows several widgets focused at once. */
  else if (!strcmp(verb, "look-focused")) {
    GdkEvent *event = gdk_event_new(GDK_FOCUS_CHANGE);
    event->focus_change.window = g_object_ref(widget->window);
    event->focus_change.in = TRUE;
    if (gtk_widget_is_sensitive(widget) && gtk_widget_get_can_focus(widget)) gtk_widget_send_focus_change(widget, event);
    gdk_event_free(event);
  }
  else if (!strcmp(verb, "hover")) hover(tool_part(widget, args[0]), args[0]);
  else if (!strcmp(verb, "press")) press(tool_part(widget, args[0]), args[0]);
  else if (!strcmp(verb, "selected")) gtk_widget_set_state(widget, GTK_STATE_SELECTED);
  else if (!strcmp(verb, "insensitive")) gtk_widget_set_sensitive(widget, FALSE);
  else g_printerr("unknown verb %s\n", verb);
}
