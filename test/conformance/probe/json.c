/* Writes JSON. */

static void put_string(GString *to, const char *text) {
  if (!text) { g_string_append(to, "null"); return; }
  g_string_append_c(to, '"');
  for (; *text; text++) {
    if (*text == '"' || *text == '\\') g_string_append_printf(to, "\\%c", *text);
    else if ((guchar)*text < 32) g_string_append_printf(to, "\\u%04x", *text);
    else g_string_append_c(to, *text);
  }
  g_string_append_c(to, '"');
}

static void put_field(GString *to, const char *name, const char *text) {
  g_string_append_printf(to, ",\"%s\":", name);
  put_string(to, text);
}

static void put_comma(GString *to) {
  if (to->len && !strchr("[{", to->str[to->len - 1])) g_string_append_c(to, ',');
}

static const char *nick(GType type, int value) {
  GEnumValue *found = g_enum_get_value(g_type_class_ref(type), value);
  return found ? found->value_nick : NULL;
}

static void put_color(GString *to, const GdkColor *c) {
  g_string_append_printf(to, "\"#%04x%04x%04x\"", c->red, c->green, c->blue);
}

static void put_value(GString *to, const GValue *v) {
  GType type = G_VALUE_TYPE(v);
  gpointer boxed = G_TYPE_IS_BOXED(type) ? g_value_get_boxed(v) : NULL;
  if (type == G_TYPE_BOOLEAN) g_string_append(to, g_value_get_boolean(v) ? "true" : "false");
  else if (type == G_TYPE_STRING) put_string(to, g_value_get_string(v));
  else if (G_TYPE_IS_ENUM(type)) put_string(to, nick(type, g_value_get_enum(v)));
  else if (boxed && type == GDK_TYPE_COLOR) put_color(to, boxed);
  else if (boxed && type == GTK_TYPE_BORDER) {
    GtkBorder *b = boxed;
    g_string_append_printf(to, "[%d,%d,%d,%d]", b->left, b->right, b->top, b->bottom);
  } else if (g_value_type_transformable(type, G_TYPE_DOUBLE)) {
    GValue number = G_VALUE_INIT;
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    g_value_transform(v, g_value_init(&number, G_TYPE_DOUBLE));
    g_string_append(to, g_ascii_formatd(text, sizeof text, "%.6g", g_value_get_double(&number)));
  } else g_string_append(to, "null");
}
