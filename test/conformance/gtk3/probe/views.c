/* What GtkBuilder cannot say about entries, lists and notebooks. The steps are:
 *
 *   row STORE PARENT VALUE...     add a row to a tree store, under a path or under none
 *   mark VIEW MARK PLACE          a mark of harness/toolkits/common/lists/marks.ts
 *   separators VIEW PATH|PATH...
 *   page ID NUMBER                of a notebook or a stack
 *   select ID true|false          a list box's row or a flow box's child
 *   select-text ID BOUND CURSOR
 *   mark-day ID DAY
 *   hover ID PART, press ID PART */

static void add_row(GtkTreeModel *model, const char *parent, char **values) {
  GtkTreeIter above, row;
  gboolean is_child = *parent && gtk_tree_model_get_iter_from_string(model, &above, parent);
  gtk_tree_store_append(GTK_TREE_STORE(model), &row, is_child ? &above : NULL);
  for (int column = 0; values[column]; column++) {
    GValue value = G_VALUE_INIT;
    GType type = gtk_tree_model_get_column_type(model, column);
    if (*values[column] && gtk_builder_value_from_string_type(builder, type, values[column], &value, NULL))
      gtk_tree_store_set_value(GTK_TREE_STORE(model), &row, column, &value);
  }
}

static gboolean is_separator(GtkTreeModel *model, GtkTreeIter *row, gpointer paths) {
  return g_strv_contains(paths, gtk_tree_model_get_string_from_iter(model, row));
}

static void send_pointer(GtkWidget *widget, GdkEventType type, GdkWindow *window, int x, int y) {
  GdkEvent *event = gdk_event_new(type);
  event->any.window = window;
  if (type == GDK_ENTER_NOTIFY) event->crossing.x = x, event->crossing.y = y;
  else event->motion.x = x, event->motion.y = y;
  if (type == GDK_BUTTON_PRESS) event->button.button = GDK_BUTTON_PRIMARY;
  gdk_event_set_device(event, gdk_seat_get_pointer(gdk_display_get_default_seat(gdk_display_get_default())));
  gtk_widget_event(widget, event);
}

/* A widget's input windows, oldest first. */
static GdkWindow *input_window(GtkWidget *widget, int number) {
  GList *own = NULL;
  for (GList *each = gdk_window_peek_children(gtk_widget_get_window(widget)); each; each = each->next) {
    gpointer user = NULL;
    gdk_window_get_user_data(each->data, &user);
    if (user == widget) own = g_list_prepend(own, each->data);
  }
  return g_list_nth_data(own, number);
}

static void point_at_row(GtkTreeView *view, GtkTreePath *path, gboolean at_expander) {
  GdkRectangle cell;
  int size, gap;
  gtk_tree_view_get_background_area(view, path, gtk_tree_view_get_column(view, 0), &cell);
  gtk_widget_style_get(GTK_WIDGET(view), "expander-size", &size, "horizontal-separator", &gap, NULL);
  int x = at_expander ? (size + gap / 2) * gtk_tree_path_get_depth(path) - size / 2 : cell.width - 1;
  if (gtk_widget_get_direction(GTK_WIDGET(view)) == GTK_TEXT_DIR_RTL) x = cell.width - 1 - x;
  send_pointer(GTK_WIDGET(view), GDK_MOTION_NOTIFY, gtk_tree_view_get_bin_window(view), cell.x + x, cell.y + cell.height / 2);
}

static void mark_tree(GtkTreeView *view, const char *mark, const char *place) {
  GtkTreePath *path = gtk_tree_path_new_from_string(place);
  GtkTreeSelection *selection = gtk_tree_view_get_selection(view);
  gtk_tree_selection_set_mode(selection, GTK_SELECTION_MULTIPLE);
  if (g_str_has_prefix(mark, "header-")) {
    const char *verb = g_str_has_suffix(mark, "focused") ? "look-focused" : g_str_has_suffix(mark, "active") ? "press" : "hover";
    give_state(verb, gtk_tree_view_column_get_button(gtk_tree_view_get_column(view, atoi(place))));
  } else if (g_str_equal(mark, "expanded")) gtk_tree_view_expand_row(view, path, FALSE);
  else if (g_str_equal(mark, "selected")) gtk_tree_selection_select_path(selection, path);
  else if (g_str_equal(mark, "cursor")) {
    gtk_tree_view_set_cursor(view, path, gtk_tree_view_get_column(view, 0), FALSE);
    gtk_tree_selection_unselect_all(selection);
  } else point_at_row(view, path, !g_str_equal(mark, "hovered"));
}

static void mark_icons(GtkIconView *view, const char *mark, const char *place) {
  GtkTreePath *path = gtk_tree_path_new_from_string(place);
  gtk_icon_view_set_selection_mode(view, GTK_SELECTION_MULTIPLE);
  if (g_str_equal(mark, "selected")) gtk_icon_view_select_path(view, path);
  else gtk_icon_view_set_cursor(view, path, NULL, FALSE);
}

static GtkWidget *nth_child(gpointer container, int number) {
  return g_list_nth_data(gtk_container_get_children(container), number);
}

/* A clipboard whose own widget is not realized refuses every claim. */
static void select_in_label(GtkWidget *label, int bound, int cursor) {
  gtk_clipboard_set_text(gtk_widget_get_clipboard(label, GDK_SELECTION_PRIMARY), "", 0);
  GtkWidget *owner = g_object_get_data(G_OBJECT(gtk_widget_get_display(label)), "gtk-clipboard-widget");
  gtk_widget_set_realized(owner, FALSE);
  gtk_label_select_region(GTK_LABEL(label), bound, cursor);
  gtk_widget_set_realized(owner, TRUE);
}

/* Only one widget can own the X selection, so each is kept from claiming it. */
static void select_text(GtkWidget *widget, int bound, int cursor) {
  if (GTK_IS_LABEL(widget)) select_in_label(widget, bound, cursor);
  else if (GTK_IS_ENTRY(widget)) {
    gtk_widget_set_realized(widget, FALSE);
    gtk_editable_select_region(GTK_EDITABLE(widget), bound, cursor);
    gtk_widget_set_realized(widget, TRUE);
    gtk_widget_queue_resize(widget);
  } else {
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(GTK_TEXT_VIEW(widget));
    GtkTextIter ends[2];
    gtk_text_buffer_get_iter_at_offset(buffer, &ends[0], cursor);
    gtk_text_buffer_get_iter_at_offset(buffer, &ends[1], bound);
    gtk_text_buffer_remove_selection_clipboard(buffer, gtk_widget_get_clipboard(widget, GDK_SELECTION_PRIMARY));
    gtk_text_buffer_select_range(buffer, &ends[0], &ends[1]);
  }
}

static void select_item(gpointer item, gboolean wanted) {
  gpointer box = gtk_widget_get_parent(item);
  g_object_set(box, "selection-mode", GTK_SELECTION_MULTIPLE, NULL);
  if (GTK_IS_LIST_BOX(box)) (wanted ? gtk_list_box_select_row : gtk_list_box_unselect_row)(box, item);
  else (wanted ? gtk_flow_box_select_child : gtk_flow_box_unselect_child)(box, item);
}

static void find_combo_button(GtkWidget *child, gpointer found) {
  if (GTK_IS_TOGGLE_BUTTON(child)) *(GtkWidget **)found = child;
  else if (GTK_IS_BOX(child)) gtk_container_forall(GTK_CONTAINER(child), find_combo_button, found);
}

static void point_at_tab(GtkNotebook *notebook, int number) {
  GtkAllocation label;
  int x, y;
  GdkWindow *window = input_window(GTK_WIDGET(notebook), 0);
  gtk_widget_get_allocation(gtk_notebook_get_tab_label(notebook, gtk_notebook_get_nth_page(notebook, number)), &label);
  gdk_window_get_position(window, &x, &y);
  send_pointer(GTK_WIDGET(notebook), GDK_MOTION_NOTIFY, window, label.x + label.width / 2 - x, label.y + label.height / 2 - y);
}

static GdkWindow *part_window(GtkWidget *widget, const char *part) {
  static const char *ARROWS[] = {"previous-year", "next-year", "previous-month", "next-month"};
  for (int number = 0; number < G_N_ELEMENTS(ARROWS); number++)
    if (g_str_equal(part, ARROWS[number])) return input_window(widget, number + 1);
  if (g_str_equal(part, "up") || g_str_equal(part, "down")) return input_window(widget, g_str_equal(part, "up") ? 2 : 1);
  gboolean has_both = gtk_entry_get_icon_storage_type(GTK_ENTRY(widget), GTK_ENTRY_ICON_PRIMARY) != GTK_IMAGE_EMPTY;
  return input_window(widget, g_str_equal(part, "secondary-icon") && has_both ? 2 : 1);
}

static gboolean point_at_part(const char *verb, GtkWidget *widget, const char *part) {
  if (GTK_IS_STACK_SWITCHER(widget)) return give_state(verb, nth_child(widget, atoi(part)));
  if (GTK_IS_COMBO_BOX(widget)) {
    gtk_container_forall(GTK_CONTAINER(widget), find_combo_button, &widget);
    return give_state(verb, widget);
  }
  if (!GTK_IS_NOTEBOOK(widget) && !GTK_IS_ENTRY(widget) && !GTK_IS_CALENDAR(widget)) return FALSE;
  give_state("hover", widget);
  if (GTK_IS_NOTEBOOK(widget)) point_at_tab(GTK_NOTEBOOK(widget), atoi(part));
  if (GTK_IS_SPIN_BUTTON(widget) && g_str_equal(verb, "press")) {
    /* The value must stay, and so must the focus. */
    gtk_spin_button_set_increments(GTK_SPIN_BUTTON(widget), 0, 0);
    gtk_widget_set_can_focus(widget, FALSE);
    send_pointer(widget, GDK_BUTTON_PRESS, part_window(widget, part), 1, 1);
  }
  if (!GTK_IS_NOTEBOOK(widget)) send_pointer(widget, GDK_ENTER_NOTIFY, part_window(widget, part), 1, 1);
  return TRUE;
}

static gboolean act_on_view(const char *verb, gpointer object, char **words) {
  if (g_str_equal(verb, "row")) add_row(object, words[0], words + 1);
  else if (g_str_equal(verb, "separators"))
    gtk_tree_view_set_row_separator_func(object, is_separator, g_strsplit(words[0], "|", -1), NULL);
  else if (g_str_equal(verb, "mark")) {
    catch_up();
    if (GTK_IS_TREE_VIEW(object)) mark_tree(object, words[0], words[1]);
    else mark_icons(object, words[0], words[1]);
  } else if (g_str_equal(verb, "page")) {
    if (GTK_IS_STACK(object)) gtk_stack_set_visible_child(object, nth_child(object, atoi(words[0])));
    else gtk_notebook_set_current_page(object, atoi(words[0]));
    catch_up();
  } else if (g_str_equal(verb, "select")) select_item(object, g_str_equal(words[0], "true"));
  else if (g_str_equal(verb, "select-text")) select_text(object, atoi(words[0]), atoi(words[1]));
  else if (g_str_equal(verb, "mark-day")) gtk_calendar_mark_day(object, atoi(words[0]));
  else return words[0] && point_at_part(verb, object, words[0]);
  return TRUE;
}
