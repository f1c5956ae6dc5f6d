/* Presses keys and lists the signals that they emit. */

static gboolean on_signal(GSignalInvocationHint *hint, guint count, const GValue *values, gpointer widget) {
  if (g_value_get_object(values) != widget) return TRUE;
  put_comma(emitted);
  g_string_append_printf(emitted, "[\"%s\"", g_signal_name(hint->signal_id));
  for (guint i = 1; i < count; i++) { put_comma(emitted); put_value(emitted, &values[i]); }
  g_string_append_c(emitted, ']');
  return TRUE;
}

/* "ID:ACCELERATOR": presses the key on the widget and lists the action signals that it emits. */
static void put_key(GString *to, GtkBuilder *builder, const char *request) {
  gchar **parts = g_strsplit(request, ":", 2);
  GObject *widget = gtk_builder_get_object(builder, parts[0]);
  if (!widget || !parts[1]) return;
  guint key, count, signals[128], hooked = 0;
  gulong hooks[128];
  GdkModifierType modifiers;
  gtk_accelerator_parse(parts[1], &key, &modifiers);
  for (GType type = G_OBJECT_TYPE(widget); type; type = g_type_parent(type)) {
    guint *ids = g_signal_list_ids(type, &count);
    for (guint i = 0; i < count && hooked < 128; i++) {
      GSignalQuery query;
      g_signal_query(ids[i], &query);
      if (!(query.signal_flags & G_SIGNAL_ACTION) || (query.signal_flags & G_SIGNAL_NO_HOOKS)) continue;
      signals[hooked] = ids[i];
      hooks[hooked++] = g_signal_add_emission_hook(ids[i], 0, on_signal, widget, NULL);
    }
  }
  put_comma(to);
  put_string(to, request);
  g_string_append(to, ":[");
  emitted = to;
  gtk_bindings_activate(GTK_OBJECT(widget), key, modifiers);
  g_string_append_c(to, ']');
  while (hooked--) g_signal_remove_emission_hook(signals[hooked], hooks[hooked]);
}
