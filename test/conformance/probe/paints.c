/* Records paint calls: each style's class is swapped for a copy that logs, then delegates. */

static void to_top(GdkWindow *window, int *x, int *y) {
  for (; window && window != top->window; window = gdk_window_get_parent(window)) {
    int dx, dy;
    gdk_window_get_position(window, &dx, &dy);
    *x += dx, *y += dy;
  }
}

static void log_paint(const char *function, GdkWindow *window, GtkWidget *widget, const char *detail,
                      GtkStateType state, int shadow, int x, int y, int w, int h, const char *extra) {
  if (!paints || paint_depth) return;
  gboolean on_screen = GDK_IS_WINDOW(window);
  if (on_screen) to_top(window, &x, &y);
  put_comma(paints);
  g_string_append_printf(paints, "\n{\"widget\":%d", GPOINTER_TO_INT(g_hash_table_lookup(order, widget)) - 1);
  put_field(paints, "function", function);
  put_field(paints, "detail", detail);
  put_field(paints, "state", nick(GTK_TYPE_STATE_TYPE, state));
  if (shadow >= 0) put_field(paints, "shadow", nick(GTK_TYPE_SHADOW_TYPE, shadow));
  g_string_append_printf(paints, ",\"rect\":[%d,%d,%d,%d]%s%s}", x, y, w, h, extra,
                         on_screen ? "" : ",\"offscreen\":true");
}

static const char *extra(const char *name, GType type, int value) {
  static char text[80];
  g_snprintf(text, sizeof text, ",\"%s\":\"%s\"", name, nick(type, value));
  return text;
}

static const char *gap(GtkPositionType side, int start, int width) {
  static char text[80];
  g_snprintf(text, sizeof text, ",\"gapSide\":\"%s\",\"gap\":[%d,%d]", nick(GTK_TYPE_POSITION_TYPE, side), start, width);
  return text;
}

#define HEAD GtkStyle *s, GdkWindow *win, GtkStateType st
#define WHO GdkRectangle *area, GtkWidget *wd, const gchar *d
#define RECT gint x, gint y, gint w, gint h
#define DELEGATE(name, ...) \
  paint_depth++; \
  GTK_STYLE_CLASS(g_type_class_peek(G_OBJECT_TYPE(s)))->draw_##name(s, win, st, __VA_ARGS__); \
  paint_depth--
#define BOX_LIKE(name) \
  static void on_##name(HEAD, GtkShadowType sh, WHO, RECT) { \
    log_paint(#name, win, wd, d, st, sh, x, y, w, h, ""); \
    DELEGATE(name, sh, area, wd, d, x, y, w, h); }
#define BOX_WITH(name, Type, key, gtype) \
  static void on_##name(HEAD, GtkShadowType sh, WHO, RECT, Type more) { \
    log_paint(#name, win, wd, d, st, sh, x, y, w, h, extra(key, gtype, more)); \
    DELEGATE(name, sh, area, wd, d, x, y, w, h, more); }
#define GAP_LIKE(name) \
  static void on_##name(HEAD, GtkShadowType sh, WHO, RECT, GtkPositionType side, gint gx, gint gw) { \
    log_paint(#name, win, wd, d, st, sh, x, y, w, h, gap(side, gx, gw)); \
    DELEGATE(name, sh, area, wd, d, x, y, w, h, side, gx, gw); }

BOX_LIKE(shadow) BOX_LIKE(diamond) BOX_LIKE(box) BOX_LIKE(flat_box)
BOX_LIKE(check) BOX_LIKE(option) BOX_LIKE(tab)
GAP_LIKE(shadow_gap) GAP_LIKE(box_gap)
BOX_WITH(extension, GtkPositionType, "gapSide", GTK_TYPE_POSITION_TYPE)
BOX_WITH(slider, GtkOrientation, "orientation", GTK_TYPE_ORIENTATION)
BOX_WITH(handle, GtkOrientation, "orientation", GTK_TYPE_ORIENTATION)

static void on_hline(HEAD, WHO, gint x1, gint x2, gint y) {
  log_paint("hline", win, wd, d, st, -1, x1, y, x2 - x1, 0, "");
  DELEGATE(hline, area, wd, d, x1, x2, y);
}
static void on_vline(HEAD, WHO, gint y1, gint y2, gint x) {
  log_paint("vline", win, wd, d, st, -1, x, y1, 0, y2 - y1, "");
  DELEGATE(vline, area, wd, d, y1, y2, x);
}
static void on_arrow(HEAD, GtkShadowType sh, WHO, GtkArrowType type, gboolean fill, RECT) {
  log_paint("arrow", win, wd, d, st, sh, x, y, w, h, extra("arrow", GTK_TYPE_ARROW_TYPE, type));
  DELEGATE(arrow, sh, area, wd, d, type, fill, x, y, w, h);
}
static void on_focus(HEAD, WHO, RECT) {
  log_paint("focus", win, wd, d, st, -1, x, y, w, h, "");
  DELEGATE(focus, area, wd, d, x, y, w, h);
}
static void on_expander(HEAD, WHO, gint x, gint y, GtkExpanderStyle style) {
  log_paint("expander", win, wd, d, st, -1, x, y, 0, 0, extra("expander", GTK_TYPE_EXPANDER_STYLE, style));
  DELEGATE(expander, area, wd, d, x, y, style);
}
static void on_resize_grip(HEAD, WHO, GdkWindowEdge edge, RECT) {
  log_paint("resize_grip", win, wd, d, st, -1, x, y, w, h, extra("edge", GDK_TYPE_WINDOW_EDGE, edge));
  DELEGATE(resize_grip, area, wd, d, edge, x, y, w, h);
}
static void on_layout(HEAD, gboolean use_text, WHO, gint x, gint y, PangoLayout *layout) {
  PangoRectangle box;
  GString *more = g_string_new(use_text ? ",\"useText\":true" : ",\"useText\":false");
  put_field(more, "text", pango_layout_get_text(layout));
  pango_layout_get_pixel_extents(layout, NULL, &box);
  log_paint("layout", win, wd, d, st, -1, x + box.x, y + box.y, box.width, box.height, more->str);
  g_string_free(more, TRUE);
  DELEGATE(layout, use_text, area, wd, d, x, y, layout);
}

static void watch_style(GtkStyle *style) {
  GtkStyleClass *real = GTK_STYLE_GET_CLASS(style);
  if (real->draw_box == on_box) return;
  /* g_type_query gives no size for an engine's dynamic type, so ask the allocator. */
  GtkStyleClass *copy = g_memdup2(real, malloc_usable_size(real));
#define WATCH(name) copy->draw_##name = on_##name
  WATCH(shadow); WATCH(diamond); WATCH(box); WATCH(flat_box); WATCH(check); WATCH(option);
  WATCH(tab); WATCH(shadow_gap); WATCH(box_gap); WATCH(extension); WATCH(slider); WATCH(handle);
  WATCH(hline); WATCH(vline); WATCH(arrow); WATCH(focus); WATCH(expander); WATCH(resize_grip);
  WATCH(layout);
  ((GTypeInstance *)style)->g_class = (GTypeClass *)copy;
}
