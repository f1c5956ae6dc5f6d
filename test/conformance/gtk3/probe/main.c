/* Shows scenes in real GTK 3 and records what it does. It follows a script on standard input, a step a line:
 *
 *   sheet FILE           use this style sheet, and the gtk.gresource beside it
 *   open FILE [ID]       show a GtkBuilder file's first window or menu, or the one with this id
 *   tooltip MARKUP ICON  show a tooltip's window instead
 *   VERB ID              give a widget a state: see states.c, and views.c for more steps
 *   backdrop             make the window an inactive one
 *   picture FILE         save the window as a PNG
 *   record FILE          save the sheet's errors, the widgets and the CSS nodes: see record.c
 *   close
 *
 * Words are separated by tabs. Its one argument is the text direction, ltr or rtl. */
#include <X11/Xatom.h>
#include <X11/Xlib.h>
#include <gtk/gtk.h>
#include <stdio.h>
#include <stdlib.h>

static GtkBuilder *builder;
static GtkWidget *shown, *toplevel;

#include "desktop.c"
#include "record.c"
#include "states.c"
#include "views.c"
#include "parts.c"

static void stop(const char *what, const char *why) {
  g_printerr("%s: %s\n", what, why);
  exit(1);
}

static void use_sheet(const char *file) {
  static GtkCssProvider *provider;
  if (!provider) {
    provider = gtk_css_provider_new();
    g_signal_connect(provider, "parsing-error", G_CALLBACK(note_error), NULL);
    gtk_style_context_add_provider_for_screen(gdk_screen_get_default(), GTK_STYLE_PROVIDER(provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_SETTINGS + 1);
  }
  GResource *resources = g_resource_load(g_strconcat(g_path_get_dirname(file), "/gtk.gresource", NULL), NULL);
  if (resources) g_resources_register(resources);
  errors = g_string_new(NULL);
  gtk_css_provider_load_from_path(provider, file, NULL);
}

/* Any window comes before any menu, and among equals the id decides. */
static gboolean is_better_root(GObject *object, GObject *best) {
  if (!GTK_IS_WINDOW(object) && !GTK_IS_MENU(object)) return FALSE;
  if (!best || GTK_IS_WINDOW(object) != GTK_IS_WINDOW(best)) return !best || GTK_IS_WINDOW(object);
  return g_strcmp0(gtk_buildable_get_name(GTK_BUILDABLE(object)), gtk_buildable_get_name(GTK_BUILDABLE(best))) < 0;
}

static void place_menu(GtkMenu *menu, int *x, int *y, gboolean *push_in, gpointer data) {
  *x = 100;
  *y = 100;
  *push_in = FALSE;
}

static void open_scene(const char *file, const char *id) {
  GError *error = NULL;
  builder = gtk_builder_new();
  if (!gtk_builder_add_from_file(builder, file, &error)) stop(file, error->message);
  GObject *root = id ? gtk_builder_get_object(builder, id) : NULL;
  for (GSList *each = id ? NULL : gtk_builder_get_objects(builder); each; each = each->next)
    if (is_better_root(each->data, root)) root = each->data;
  if (!root) stop(file, "it has no window or menu");
  shown = GTK_WIDGET(root);
  toplevel = gtk_widget_get_toplevel(shown);
  if (GTK_IS_MENU(shown)) gtk_menu_popup(GTK_MENU(shown), NULL, NULL, place_menu, NULL, 0, GDK_CURRENT_TIME);
  else {
    gtk_window_set_position(GTK_WINDOW(shown), GTK_WIN_POS_NONE);
    gtk_widget_show(shown);
    gtk_window_set_focus(GTK_WINDOW(shown), NULL);
  }
  catch_up();
}

static void open_tooltip(const char *markup, const char *icon) {
  GtkTooltip *tooltip = g_object_new(GTK_TYPE_TOOLTIP, NULL);
  gtk_tooltip_set_markup(tooltip, markup);
  gtk_tooltip_set_icon_from_icon_name(tooltip, icon, GTK_ICON_SIZE_MENU);
  for (GList *each = gtk_window_list_toplevels(); each; each = each->next)
    if (g_str_equal(G_OBJECT_TYPE_NAME(each->data), "GtkTooltipWindow")) shown = toplevel = each->data;
  gtk_widget_show(shown);
  catch_up();
}

static void close_scene(void) {
  if (GTK_IS_MENU(shown)) gtk_menu_popdown(GTK_MENU(shown));
  else gtk_widget_hide(shown);
  catch_up();
  /* Or every later sheet would restyle it. */
  gtk_widget_destroy(shown);
}

static void take_step(char **words) {
  if (g_str_equal(words[0], "sheet")) use_sheet(words[1]);
  else if (g_str_equal(words[0], "open")) open_scene(words[1], words[2]);
  else if (g_str_equal(words[0], "tooltip")) open_tooltip(words[1], words[2]);
  else if (g_str_equal(words[0], "backdrop")) gtk_widget_set_state_flags(toplevel, GTK_STATE_FLAG_BACKDROP, FALSE);
  else if (g_str_equal(words[0], "picture")) { if (!save_picture(words[1])) stop(words[1], "cannot be saved"); }
  else if (g_str_equal(words[0], "record")) { if (!save_record(words[1])) stop(words[1], "cannot be saved"); }
  else if (g_str_equal(words[0], "close")) close_scene();
  else if (act_on_part(words[0], gtk_builder_get_object(builder, words[1]), words + 2)) return;
  else if (act_on_view(words[0], gtk_builder_get_object(builder, words[1]), words + 2)) return;
  else if (!give_state(words[0], GTK_WIDGET(gtk_builder_get_object(builder, words[1])))) stop(words[0], "no such step");
}

int main(int argc, char **argv) {
  pose_as_window_manager();
  gtk_init(NULL, NULL);
  set_text_rendering();
  gtk_test_register_all_types();
  gtk_widget_set_default_direction(g_strcmp0(argv[1], "rtl") ? GTK_TEXT_DIR_LTR : GTK_TEXT_DIR_RTL);
  for (char line[8192]; fgets(line, sizeof line, stdin);) take_step(g_strsplit(g_strchomp(line), "\t", -1));
  return 0;
}
