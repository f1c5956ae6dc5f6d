/* What GtkBuilder cannot say about lists. It is taught a tree store's nested <data> and a view's <marks>. */

static void act(const char *verb, GtkWidget *widget, gchar **args);

static const char *attribute(const char **names, const char **values, const char *name) {
  for (; *names; names++, values++) if (!strcmp(*names, name)) return *values;
  return "";
}

/* ---- <data> in a tree store ---- */

typedef struct { GtkBuilder *builder; GtkTreeStore *store; GtkTreeIter rows[32]; int depth, column; } Filling;

static void start_data(GMarkupParseContext *c, const char *name, const char **names, const char **values, gpointer data, GError **e) {
  Filling *f = data;
  if (!strcmp(name, "col")) f->column = atoi(attribute(names, values, "id"));
  if (strcmp(name, "row")) return;
  g_assert(f->depth < G_N_ELEMENTS(f->rows));
  gtk_tree_store_append(f->store, &f->rows[f->depth], f->depth ? &f->rows[f->depth - 1] : NULL);
  f->depth++;
}

static void end_data(GMarkupParseContext *c, const char *name, gpointer data, GError **e) {
  Filling *f = data;
  f->column = -1;
  if (!strcmp(name, "row")) f->depth--;
}

static void put_data(GMarkupParseContext *c, const char *text, gsize length, gpointer data, GError **error) {
  Filling *f = data;
  GValue value = G_VALUE_INIT;
  if (f->column < 0) return;
  GType type = gtk_tree_model_get_column_type(GTK_TREE_MODEL(f->store), f->column);
  if (gtk_builder_value_from_string_type(f->builder, type, g_strndup(text, length), &value, error))
    gtk_tree_store_set_value(f->store, &f->rows[f->depth - 1], f->column, &value);
}

/* ---- <marks> in a view ---- */

static void let_go(GtkWidget *view) {
  gtk_grab_remove(view);
  gdk_display_warp_pointer(gdk_display_get_default(), gdk_screen_get_default(), gdk_screen_width() - 1, gdk_screen_height() - 1);
}

static void point_at_row(GtkTreeView *view, GtkTreePath *path, gboolean at_expander, GdkEventType type) {
  GdkRectangle row;
  int size, x;
  gboolean indents;
  gtk_tree_view_get_background_area(view, path, gtk_tree_view_get_expander_column(view), &row);
  gtk_widget_style_get(GTK_WIDGET(view), "expander-size", &size, "indent-expanders", &indents, NULL);
  x = at_expander ? (size + 4) * (indents ? gtk_tree_path_get_depth(path) - 1 : 0) + size / 2 : row.width - 1;
  x = row.x + (rtl ? row.width - 1 - x : x);
  GdkEvent *event = gdk_event_new(type);
  event->any.window = g_object_ref(gtk_tree_view_get_bin_window(view));
  if (type == GDK_MOTION_NOTIFY) event->motion.x = x, event->motion.y = row.y + row.height / 2;
  else {
    /* GTK asks the server where the pointer is before it draws an expander pressed. */
    int left, upper;
    gdk_window_get_origin(event->any.window, &left, &upper);
    event->button.x = x, event->button.y = row.y + row.height / 2, event->button.button = 1;
    gdk_display_warp_pointer(gdk_display_get_default(), gdk_screen_get_default(), left + x, upper + event->button.y);
    g_signal_connect_swapped(top, "hide", G_CALLBACK(let_go), view);
  }
  gtk_widget_event(GTK_WIDGET(view), event);
  gdk_event_free(event);
}

static void mark_tree(GtkTreeView *view, const char *mark, const char *place) {
  GtkTreePath *path = gtk_tree_path_new_from_string(place);
  GtkTreeSelection *selection = gtk_tree_view_get_selection(view);
  gchar *no_part[] = {NULL};
  if (g_str_has_prefix(mark, "header-")) {
    const char *verb = !strcmp(mark, "header-focused") ? "look-focused" : !strcmp(mark, "header-active") ? "press" : "hover";
    act(verb, gtk_tree_view_get_column(view, atoi(place))->button, no_part);
  } else if (!strcmp(mark, "expanded")) gtk_tree_view_expand_row(view, path, FALSE);
  else if (!strcmp(mark, "selected")) gtk_tree_selection_select_path(selection, path);
  else if (!strcmp(mark, "cursor")) {
    /* Setting the cursor also selects its row, and no other. */
    GList *selected = gtk_tree_selection_get_selected_rows(selection, NULL);
    gtk_tree_view_set_cursor(view, path, gtk_tree_view_get_column(view, 0), FALSE);
    gtk_tree_selection_unselect_all(selection);
    for (; selected; selected = selected->next) gtk_tree_selection_select_path(selection, selected->data);
  } else point_at_row(view, path, strcmp(mark, "hovered"), GDK_MOTION_NOTIFY);
  if (!strcmp(mark, "expander-active")) point_at_row(view, path, TRUE, GDK_BUTTON_PRESS);
}

static void mark_icons(GtkIconView *view, const char *mark, const char *place) {
  GtkTreePath *path = gtk_tree_path_new_from_string(place);
  if (!strcmp(mark, "selected")) gtk_icon_view_select_path(view, path);
  else if (!strcmp(mark, "cursor")) gtk_icon_view_set_cursor(view, path, NULL, FALSE);
}

typedef struct { GtkWidget *view; gchar *name, *place; } Mark;

static gboolean apply_mark(gpointer data) {
  Mark *mark = data;
  if (GTK_IS_TREE_VIEW(mark->view)) mark_tree(GTK_TREE_VIEW(mark->view), mark->name, mark->place);
  else mark_icons(GTK_ICON_VIEW(mark->view), mark->name, mark->place);
  return FALSE;
}

/* Each mark waits until the window is shown and GTK has dealt with the one before. */
static void start_mark(GMarkupParseContext *c, const char *name, const char **names, const char **values, gpointer view, GError **e) {
  if (strcmp(name, "mark")) {
    if (GTK_IS_ICON_VIEW(view)) gtk_icon_view_set_selection_mode(view, GTK_SELECTION_MULTIPLE);
    else gtk_tree_selection_set_mode(gtk_tree_view_get_selection(view), GTK_SELECTION_MULTIPLE);
    return;
  }
  Mark mark = {view, g_strdup(attribute(names, values, "name")), g_strdup(attribute(names, values, "place"))};
  static int marks_waiting;
  g_idle_add_full(G_PRIORITY_LOW + marks_waiting++, apply_mark, g_memdup2(&mark, sizeof mark), NULL);
}

/* ---- teaching GtkBuilder ---- */

typedef gboolean (*TagStart)(GtkBuildable *, GtkBuilder *, GObject *, const char *, GMarkupParser *, gpointer *);
static TagStart store_start, tree_start, icons_start;

static gboolean start_tag(GtkBuildable *self, GtkBuilder *builder, GObject *child, const char *name, GMarkupParser *parser, gpointer *data) {
  if (!strcmp(name, "marks")) {
    *parser = (GMarkupParser){start_mark};
    *data = self;
  } else if (!strcmp(name, "data")) {
    *parser = (GMarkupParser){start_data, end_data, put_data};
    *data = g_memdup2(&(Filling){builder, GTK_TREE_STORE(self), .column = -1}, sizeof(Filling));
  } else {
    TagStart own = GTK_IS_TREE_STORE(self) ? store_start : GTK_IS_TREE_VIEW(self) ? tree_start : icons_start;
    return own(self, builder, child, name, parser, data);
  }
  return TRUE;
}

static void teach(gpointer unused, gpointer table) {
  GTypeInterface *interface = table;
  if (strcmp(g_type_name(interface->g_type), "GtkBuildable") || !interface->g_instance_type) return;
  const char *type = g_type_name(interface->g_instance_type);
  TagStart *own = !strcmp(type, "GtkTreeStore") ? &store_start : !strcmp(type, "GtkIconView") ? &icons_start : !strcmp(type, "GtkTreeView") ? &tree_start : NULL;
  if (!own) return;
  *own = ((GtkBuildableIface *)table)->custom_tag_start;
  ((GtkBuildableIface *)table)->custom_tag_start = start_tag;
}

__attribute__((constructor)) static void teach_when_loaded(void) {
  g_type_add_interface_check(NULL, teach);
}

/* ---- combo boxes ---- */

static void find_button(GtkWidget *child, gpointer found) {
  if (GTK_IS_TOGGLE_BUTTON(child)) *(GtkWidget **)found = child;
}

/* Passes a state on to the part of a combo box that shows it. */
static gboolean act_on_list(const char *verb, GtkWidget *widget, gchar **args) {
  gboolean is_focus = !strcmp(verb, "look-focused");
  if (!GTK_IS_COMBO_BOX(widget) || !(is_focus || (args[0] && (!strcmp(verb, "hover") || !strcmp(verb, "press"))))) return FALSE;
  GtkWidget *part = gtk_bin_get_child(GTK_BIN(widget));
  if (!is_focus || !GTK_IS_ENTRY(part)) gtk_container_forall(GTK_CONTAINER(widget), find_button, &part);
  if (gtk_widget_is_sensitive(part)) act(verb, part, args);
  return TRUE;
}
