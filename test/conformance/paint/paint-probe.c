/* paint-probe GTKRC WIDTH HEIGHT OUT.png < CALLS
 *
 * Makes gtk_paint_* calls that no widget would, on a window of that size. Each line of input is
 *   class name direction function detail state shadow  x y w h  (area) x y w h  kind gapStart gapWidth
 * with "-" for no detail. `kind` is the arrow, side, orientation, edge or expander style. */
#include <gtk/gtk.h>
#include <stdlib.h>
#include <string.h>

static int value_of(GType type, const char *nick) {
  GEnumValue *value = g_enum_get_value_by_nick(g_type_class_ref(type), nick);
  if (!value) g_error("%s is not a %s", nick, g_type_name(type));
  return value->value;
}

static GtkWidget *lone_widget(const char *class, const char *name, const char *direction) {
  GtkWidget *widget = g_object_new(gtk_builder_get_type_from_name(gtk_builder_new(), class), "name", name, NULL);
  gtk_widget_set_direction(widget, value_of(GTK_TYPE_TEXT_DIRECTION, direction));
  gtk_widget_set_style(widget, gtk_rc_get_style_by_paths(gtk_settings_get_default(), name, class, G_OBJECT_TYPE(widget)));
  return widget;
}

static gboolean paint_next(GdkWindow *window) {
  char class[64], name[64], direction[64], function[64], text[64], state_nick[64], shadow_nick[64], kind[64];
  int x, y, w, h, gap_start, gap_width;
  GdkRectangle area;
  if (scanf("%63s %63s %63s %63s %63s %63s %63s %d %d %d %d %d %d %d %d %63s %d %d", class, name, direction, function,
            text, state_nick, shadow_nick, &x, &y, &w, &h, &area.x, &area.y, &area.width, &area.height, kind,
            &gap_start, &gap_width) != 18)
    return FALSE;
  GtkWidget *widget = lone_widget(class, name, direction);
  GtkStyle *style = gtk_style_attach(g_object_ref(widget->style), window);
  GtkStateType state = value_of(GTK_TYPE_STATE_TYPE, state_nick);
  GtkShadowType shadow = value_of(GTK_TYPE_SHADOW_TYPE, shadow_nick);
  const char *detail = strcmp(text, "-") ? text : NULL;

#define CALL(name, ...) if (!strcmp(function, #name)) gtk_paint_##name(style, window, state, __VA_ARGS__)
#define PLAIN &area, widget, detail
#define SHADOWED shadow, PLAIN, x, y, w, h
#define KIND(type) value_of(type, kind)
  gdk_window_begin_paint_rect(window, &area);
  CALL(box, SHADOWED);
  CALL(flat_box, SHADOWED);
  CALL(shadow, SHADOWED);
  CALL(check, SHADOWED);
  CALL(option, SHADOWED);
  CALL(tab, SHADOWED);
  CALL(diamond, SHADOWED);
  CALL(box_gap, SHADOWED, KIND(GTK_TYPE_POSITION_TYPE), gap_start, gap_width);
  CALL(shadow_gap, SHADOWED, KIND(GTK_TYPE_POSITION_TYPE), gap_start, gap_width);
  CALL(extension, SHADOWED, KIND(GTK_TYPE_POSITION_TYPE));
  CALL(slider, SHADOWED, KIND(GTK_TYPE_ORIENTATION));
  CALL(handle, SHADOWED, KIND(GTK_TYPE_ORIENTATION));
  CALL(arrow, shadow, PLAIN, KIND(GTK_TYPE_ARROW_TYPE), TRUE, x, y, w, h);
  CALL(hline, PLAIN, x, x + w, y);
  CALL(vline, PLAIN, y, y + h, x);
  CALL(focus, PLAIN, x, y, w, h);
  CALL(expander, PLAIN, x, y, KIND(GTK_TYPE_EXPANDER_STYLE));
  CALL(resize_grip, PLAIN, KIND(GDK_TYPE_WINDOW_EDGE), x, y, w, h);
  CALL(spinner, PLAIN, atoi(kind), x, y, w, h);
  gdk_window_end_paint(window);
  return TRUE;
}

int main(int argc, char **argv) {
  gtk_init(&argc, &argv);
  if (argc != 5) return 2;
  gtk_rc_parse(argv[1]);
  GdkWindowAttr attributes = {
      .width = atoi(argv[2]), .height = atoi(argv[3]), .wclass = GDK_INPUT_OUTPUT, .window_type = GDK_WINDOW_TEMP};
  GdkWindow *window = gdk_window_new(NULL, &attributes, 0);
  GdkColor paper = {0, 0xffff, 0x8080, 0xffff};
  gdk_rgb_find_color(gdk_drawable_get_colormap(window), &paper);
  gdk_window_set_background(window, &paper);
  gdk_window_show(window);
  while (paint_next(window)) {}
  GdkPixbuf *picture = gdk_pixbuf_get_from_drawable(NULL, window, NULL, 0, 0, 0, 0, attributes.width, attributes.height);
  return !gdk_pixbuf_save(picture, argv[4], "png", NULL, NULL);
}
