/* Shows GtkBuilder scenes in real GTK 2 and records what it did: a PNG, and a JSON file of every mapped widget, every
 * paint call and key results. SCENE.ui.script, if there is one, holds states and keys: one a line, with tabs between the
 * words. ../gtk.ts prepares the display, the fonts and the theme. */
#include <gtk/gtk.h>
#include <malloc.h>
#include <string.h>

static gchar *out_dir, *root_id, **scenes;
static gboolean rtl;
static GtkWidget *top;     /* the window that is photographed */
static GHashTable *order;  /* widget -> its place in "widgets", from 1 */
static GString *paints, *emitted;
static int paint_depth;

#include "json.c"
#include "paints.c"
#include "widgets.c"
#include "containers.c"
#include "lists.c"
#include "toolbars.c"
#include "text.c"
#include "interact.c"
#include "keys.c"

static gint by_rank(gconstpointer a, gconstpointer b) {
  int rank_a = GTK_IS_WINDOW(a) ? 0 : GTK_IS_MENU(a) ? 1 : 2, rank_b = GTK_IS_WINDOW(b) ? 0 : GTK_IS_MENU(b) ? 1 : 2;
  if (rank_a != rank_b || rank_a == 2) return rank_a - rank_b;
  return g_strcmp0(gtk_buildable_get_name(GTK_BUILDABLE(a)), gtk_buildable_get_name(GTK_BUILDABLE(b)));
}

static void at_origin(GtkMenu *menu, gint *x, gint *y, gboolean *push_in, gpointer unused) {
  *x = *y = *push_in = 0;
}

/* "class NAME PARENT" lines declare a scene's classes. One of GTK's own can be replaced so only until GTK first uses it. */
static void declare_classes(gchar **script) {
  GtkBuilder *builder = gtk_builder_new();
  for (; *script; script++) {
    if (!g_str_has_prefix(*script, "class\t")) continue;
    gchar **words = g_strsplit(*script, "\t", -1);
    GTypeQuery parent;
    g_type_query(gtk_builder_get_type_from_name(builder, words[2]), &parent);
    if (!g_type_from_name(words[1])) g_type_register_static_simple(parent.type, words[1], parent.class_size, NULL, parent.instance_size, NULL, 0);
  }
}

static gboolean shoot(const char *file) {
  GError *error = NULL;
  gchar *text = "";
  g_file_get_contents(g_strconcat(file, ".script", NULL), &text, NULL, NULL);
  gchar **script = g_strsplit(text ? text : "", "\n", -1);
  declare_classes(script);
  GtkBuilder *builder = gtk_builder_new();
  if (!gtk_builder_add_from_file(builder, file, &error)) { g_printerr("%s: %s\n", file, error->message); return FALSE; }
  GSList *objects = g_slist_sort(gtk_builder_get_objects(builder), by_rank);
  GObject *root = shown_for(root_id ? gtk_builder_get_object(builder, root_id) : objects ? objects->data : NULL);
  if (!root || !(GTK_IS_WINDOW(root) || GTK_IS_MENU(root))) { g_printerr("%s: no window or menu to show\n", file); return FALSE; }
  for (GSList *other = objects; other; other = other->next) {
    if (other->data != root && GTK_IS_WINDOW(other->data)) gtk_widget_hide(other->data);
    /* A spin button from GtkBuilder stays blank until its value first changes. */
    if (GTK_IS_SPIN_BUTTON(other->data)) gtk_adjustment_value_changed(GTK_SPIN_BUTTON(other->data)->adjustment);
  }
  turn_pages(builder, script);
  if (GTK_IS_MENU(root)) {
    gtk_menu_popup(GTK_MENU(root), NULL, NULL, at_origin, NULL, 0, GDK_CURRENT_TIME);
    top = GTK_MENU(root)->toplevel;
  } else {
    top = GTK_WIDGET(root);
    gtk_window_set_position(GTK_WINDOW(top), GTK_WIN_POS_NONE);
    gtk_window_move(GTK_WINDOW(top), 0, 0);
    gtk_widget_show(top);
    gtk_window_set_focus(GTK_WINDOW(top), NULL);
  }
  settle();
  for (gchar **line = script; *line; line++) {
    gchar **words = g_strsplit(*line, "\t", -1);
    GObject *object = words[0] && words[1] && strcmp(words[0], "key") ? gtk_builder_get_object(builder, words[1]) : NULL;
    if (object && GTK_IS_WIDGET(object)) { act(words[0], GTK_WIDGET(object), words + 2); settle(); }
  }

  GString *json = g_string_new("{\"widgets\":[");
  order = g_hash_table_new(NULL, NULL);
  put_widget(top, json);
  paints = g_string_new("");
  gdk_window_invalidate_rect(top->window, NULL, TRUE);
  gdk_window_process_updates(top->window, TRUE);
  g_string_append_printf(json, "],\n\"paints\":[%s],\n\"keys\":{", paints->str);
  paints = NULL;
  gdk_display_sync(gdk_display_get_default());
  GdkPixbuf *picture = gdk_pixbuf_get_from_drawable(NULL, top->window, NULL, 0, 0, 0, 0, top->allocation.width, top->allocation.height);
  for (gchar **line = script; *line; line++)
    if (g_str_has_prefix(*line, "key\t")) put_key(json, builder, *line + 4);
  g_string_append(json, "}}\n");

  gchar *name = g_path_get_basename(file), *dot = strrchr(name, '.');
  if (dot) *dot = 0;
  gboolean saved = gdk_pixbuf_save(picture, g_strdup_printf("%s/%s.png", out_dir, name), "png", &error, NULL) &&
                   g_file_set_contents(g_strdup_printf("%s/%s.json", out_dir, name), json->str, -1, &error);
  if (!saved) g_printerr("%s\n", error->message);
  if (GTK_IS_MENU(root)) gtk_menu_popdown(GTK_MENU(root));
  else gtk_widget_hide(top);
  settle();
  return saved;
}

int main(int argc, char **argv) {
  GOptionEntry options[] = {
    {"out", 0, 0, G_OPTION_ARG_FILENAME, &out_dir, "folder for SCENE.png and SCENE.json", "DIR"},
    {"root", 0, 0, G_OPTION_ARG_STRING, &root_id, "the window or menu to show", "ID"},
    {"rtl", 0, 0, G_OPTION_ARG_NONE, &rtl, "right-to-left", NULL},
    {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &scenes, NULL, "SCENE.ui..."},
    {NULL}};
  GError *error = NULL;
  if (!gtk_init_with_args(&argc, &argv, "", options, NULL, &error) || !out_dir || !scenes) {
    g_printerr("%s\n", error ? error->message : "needs a display, --out and at least one scene");
    return 2;
  }
  g_object_set(gtk_settings_get_default(), "gtk-xft-dpi", 96 * 1024, "gtk-xft-antialias", 1, "gtk-xft-hinting", 0,
               "gtk-xft-hintstyle", "hintnone", "gtk-xft-rgba", "none", "gtk-cursor-blink", FALSE,
               "gtk-enable-animations", FALSE, "gtk-entry-select-on-focus", FALSE, "gtk-label-select-on-focus", FALSE, NULL);
  gtk_widget_set_default_direction(rtl ? GTK_TEXT_DIR_RTL : GTK_TEXT_DIR_LTR);
  gdk_display_warp_pointer(gdk_display_get_default(), gdk_screen_get_default(), gdk_screen_width() - 1, gdk_screen_height() - 1);
  prepare_controls();
  g_mkdir_with_parents(out_dir, 0777);
  int failed = 0;
  for (gchar **scene = scenes; *scene; scene++) failed |= !shoot(*scene);
  return failed;
}
