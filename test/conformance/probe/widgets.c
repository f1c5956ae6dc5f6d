/* Describes each mapped widget: paths, rectangle and resolved style. */

static void put_colors(GString *to, const char *name, const GdkColor *colors) {
  g_string_append_printf(to, ",\"%s\":{", name);
  for (int state = 0; state < 5; state++) {
    put_comma(to);
    g_string_append_printf(to, "\"%s\":", nick(GTK_TYPE_STATE_TYPE, state));
    put_color(to, &colors[state]);
  }
  g_string_append_c(to, '}');
}

static void put_style(GString *to, GtkWidget *widget) {
  GtkStyle *style = widget->style;
  g_string_append_printf(to, ",\"style\":{\"xthickness\":%d,\"ythickness\":%d", style->xthickness, style->ythickness);
  put_field(to, "font", pango_font_description_to_string(style->font_desc));
  put_field(to, "engineType", G_OBJECT_TYPE_NAME(style));
  put_colors(to, "fg", style->fg); put_colors(to, "bg", style->bg);
  put_colors(to, "text", style->text); put_colors(to, "base", style->base);
  g_string_append(to, "},\"properties\":{");
  guint count;
  for (GType type = G_OBJECT_TYPE(widget); g_type_is_a(type, GTK_TYPE_WIDGET); type = g_type_parent(type)) {
    GParamSpec **specs = gtk_widget_class_list_style_properties(g_type_class_peek(type), &count);
    for (guint i = 0; i < count; i++) {
      if (specs[i]->owner_type != type) continue;
      if (specs[i] != gtk_widget_class_find_style_property(GTK_WIDGET_GET_CLASS(widget), specs[i]->name)) continue;
      GValue value = G_VALUE_INIT;
      gtk_widget_style_get_property(widget, specs[i]->name, g_value_init(&value, specs[i]->value_type));
      put_comma(to);
      g_string_append_printf(to, "\"%s\":", specs[i]->name);
      put_value(to, &value);
    }
    g_free(specs);
  }
  g_string_append_c(to, '}');
}

/* True where the picture is GTK's or the desktop's own artwork, not the theme's. */
static gboolean shows_foreign_icon(GtkWidget *widget) {
  if (!GTK_IS_IMAGE(widget)) return FALSE;
  GtkImage *image = GTK_IMAGE(widget);
  if (image->storage_type != GTK_IMAGE_STOCK) return image->storage_type != GTK_IMAGE_PIXBUF;
  for (GSList *factory = widget->style->icon_factories; factory; factory = factory->next)
    if (gtk_icon_factory_lookup(factory->data, image->data.stock.stock_id)) return FALSE;
  return TRUE;
}

static void put_widget(GtkWidget *widget, gpointer to) {
  if (!gtk_widget_get_mapped(widget)) return;
  g_hash_table_insert(order, widget, GINT_TO_POINTER(g_hash_table_size(order) + 1));
  watch_style(widget->style);
  if (GTK_IS_PROGRESS_BAR(widget)) GTK_PROGRESS_BAR(widget)->dirty = TRUE; /* or it shows a cached pixmap */
  gchar *path, *class_path;
  gtk_widget_path(widget, NULL, &path, NULL);
  gtk_widget_class_path(widget, NULL, &class_path, NULL);
  GtkAllocation box = widget->allocation;
  if (widget == top) box.x = box.y = 0;
  else to_top(gtk_widget_get_parent_window(widget), &box.x, &box.y);
  put_comma(to);
  g_string_append_printf(to, "\n{\"type\":\"%s\"", G_OBJECT_TYPE_NAME(widget));
  put_field(to, "id", gtk_buildable_get_name(GTK_BUILDABLE(widget)));
  put_field(to, "path", path);
  put_field(to, "classPath", class_path);
  put_field(to, "state", nick(GTK_TYPE_STATE_TYPE, widget->state));
  g_string_append_printf(to, ",\"rect\":[%d,%d,%d,%d]", box.x, box.y, box.width, box.height);
  if (shows_foreign_icon(widget)) g_string_append(to, ",\"foreignIcon\":true");
  put_style(to, widget);
  g_string_append_c(to, '}');
  if (GTK_IS_CONTAINER(widget)) gtk_container_forall(GTK_CONTAINER(widget), put_widget, to);
}
