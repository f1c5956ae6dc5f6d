/* A record is lines of tab-separated words, an empty line, and GTK's own listing of the CSS nodes:
 *
 *   error FILE LINE SEVERITY MESSAGE
 *   widget TYPE ID X Y WIDTH HEIGHT */

static GString *errors;

static void note_error(GtkCssProvider *provider, GtkCssSection *section, const GError *error, gpointer data) {
  gboolean is_warning = error->domain == GTK_CSS_PROVIDER_ERROR && error->code == GTK_CSS_PROVIDER_ERROR_DEPRECATED;
  g_string_append_printf(errors, "error\t%s\t%u\t%s\t%s\n", g_file_get_basename(gtk_css_section_get_file(section)),
                         gtk_css_section_get_end_line(section) + 1, is_warning ? "warning" : "error",
                         g_strescape(error->message, "\""));
}

static void list_widgets(GtkWidget *widget, gpointer lines) {
  if (!gtk_widget_get_mapped(widget)) return;
  GtkAllocation box;
  gtk_widget_get_allocation(widget, &box);
  gtk_widget_translate_coordinates(widget, toplevel, 0, 0, &box.x, &box.y);
  g_string_append_printf(lines, "widget\t%s\t%s\t%d\t%d\t%d\t%d\n", G_OBJECT_TYPE_NAME(widget),
                         gtk_buildable_get_name(GTK_BUILDABLE(widget)) ?: "", box.x, box.y, box.width, box.height);
  if (GTK_IS_CONTAINER(widget)) gtk_container_forall(GTK_CONTAINER(widget), list_widgets, lines);
}

static gboolean save_record(const char *file) {
  catch_up();
  g_autofree char *nodes = gtk_style_context_to_string(gtk_widget_get_style_context(toplevel),
                                                       GTK_STYLE_CONTEXT_PRINT_RECURSE | GTK_STYLE_CONTEXT_PRINT_SHOW_STYLE);
  g_autoptr(GString) text = g_string_new(errors->str);
  list_widgets(toplevel, text);
  g_string_append_printf(text, "\n%s", nodes);
  return g_file_set_contents_full(file, text->str, text->len, G_FILE_SET_CONTENTS_NONE, 0644, NULL);
}

/* Views keep what they drew in earlier frames, piece by piece, and only their own windows make them draw it anew. */
static void invalidate_all(gpointer window, gpointer unused) {
  gdk_window_invalidate_rect(window, NULL, FALSE);
  g_list_foreach(gdk_window_peek_children(window), invalidate_all, NULL);
}

static gboolean save_picture(const char *file) {
  catch_up();
  GdkWindow *surface = gtk_widget_get_window(toplevel);
  invalidate_all(surface, NULL);
  gdk_window_process_updates(surface, TRUE);
  gdk_display_sync(gdk_display_get_default());
  g_autoptr(GdkPixbuf) pixels =
      gdk_pixbuf_get_from_window(surface, 0, 0, gdk_window_get_width(surface), gdk_window_get_height(surface));
  return pixels && gdk_pixbuf_save(pixels, file, "png", NULL, "compression", "1", NULL);
}
