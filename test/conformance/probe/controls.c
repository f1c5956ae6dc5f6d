/* What GtkBuilder cannot say about ranges, status bars, tooltips and progress bars. */

/* The middle of a range's slider or stepper. Their rectangles open its private layout, in this order. */
static gboolean find_range_part(GtkRange *range, const char *part, gdouble *x, gdouble *y) {
  static const char *parts[] = {"backward", "secondary-forward", "secondary-backward", "forward", "trough", "slider"};
  for (guint i = 0; i < G_N_ELEMENTS(parts); i++) {
    const GdkRectangle *box = (const GdkRectangle *)range->layout + i;
    if (strcmp(part, parts[i]) || box->width <= 0 || box->height <= 0) continue;
    *x = box->x + box->width / 2, *y = box->y + box->height / 2;
    return TRUE;
  }
  return FALSE;
}

static void hover_range(GtkRange *range, const char *part) {
  GdkEvent *event = gdk_event_new(GDK_ENTER_NOTIFY);
  event->crossing.window = g_object_ref(range->event_window);
  if (find_range_part(range, part, &event->crossing.x, &event->crossing.y)) gtk_widget_event(GTK_WIDGET(range), event);
  gdk_event_free(event);
}

/* Holds the button down without moving the value, taking the focus or taking the pointer from other pressed widgets. */
static void press_range(GtkRange *range, const char *part) {
  GdkEvent *event = gdk_event_new(GDK_BUTTON_PRESS);
  event->button.window = g_object_ref(range->event_window);
  event->button.button = 1;
  guint32 flags = GTK_OBJECT(range)->flags;
  g_signal_connect(range, "change-value", G_CALLBACK(gtk_true), NULL);
  GTK_OBJECT(range)->flags = (flags | GTK_HAS_GRAB) & ~GTK_CAN_FOCUS;
  if (find_range_part(range, part, &event->button.x, &event->button.y)) gtk_widget_event(GTK_WIDGET(range), event);
  GTK_OBJECT(range)->flags = flags;
  gdk_event_free(event);
}

/* The properties that themeshot adds to GtkStatusbar and GtkTooltip, each standing for one of GTK's functions. */
enum { ADDED_MESSAGE = 1000, ADDED_TEXT, ADDED_MARKUP, ADDED_STOCK };
static GObjectSetPropertyFunc set_statusbar_property;

static void push_message(GtkStatusbar *bar, const char *message) {
  gtk_statusbar_push(bar, 0, message);
}

static void set_added_property(GObject *object, guint id, const GValue *value, GParamSpec *spec) {
  if (id == ADDED_MESSAGE) g_signal_connect(object, "map", G_CALLBACK(push_message), g_value_dup_string(value));
  else if (id == ADDED_TEXT) gtk_tooltip_set_text(GTK_TOOLTIP(object), g_value_get_string(value));
  else if (id == ADDED_MARKUP) gtk_tooltip_set_markup(GTK_TOOLTIP(object), g_value_get_string(value));
  else if (id == ADDED_STOCK) gtk_tooltip_set_icon_from_stock(GTK_TOOLTIP(object), g_value_get_string(value), GTK_ICON_SIZE_MENU);
  else set_statusbar_property(object, id, value, spec);
}

static void add_property(GType type, guint id, const char *name) {
  GObjectClass *class = g_type_class_ref(type);
  class->set_property = set_added_property;
  g_object_class_install_property(class, id, g_param_spec_string(name, NULL, NULL, NULL, G_PARAM_WRITABLE));
}

/* A progress bar clears its pixmap only when it makes one, so it makes another while paint calls are recorded. */
static gboolean on_any_expose(GSignalInvocationHint *hint, guint count, const GValue *values, gpointer unused) {
  GtkWidget *widget = g_value_get_object(values);
  if (!paints || !GTK_IS_PROGRESS_BAR(widget)) return TRUE;
  GTK_WIDGET_GET_CLASS(widget)->size_allocate(widget, &widget->allocation);
  GTK_PROGRESS_BAR(widget)->dirty = TRUE;
  return TRUE;
}

static void prepare_controls(void) {
  set_statusbar_property = G_OBJECT_CLASS(g_type_class_ref(GTK_TYPE_STATUSBAR))->set_property;
  add_property(GTK_TYPE_STATUSBAR, ADDED_MESSAGE, "message");
  add_property(GTK_TYPE_TOOLTIP, ADDED_TEXT, "text");
  add_property(GTK_TYPE_TOOLTIP, ADDED_MARKUP, "markup");
  add_property(GTK_TYPE_TOOLTIP, ADDED_STOCK, "stock");
  g_signal_add_emission_hook(g_signal_lookup("expose-event", GTK_TYPE_WIDGET), 0, on_any_expose, NULL, NULL);
}

/* A tooltip's window is the first of its private fields. Any other root stands for itself. */
static GObject *shown_for(GObject *root) {
  return root && GTK_IS_TOOLTIP(root) ? *(GObject **)(root + 1) : root;
}
