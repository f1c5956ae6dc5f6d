/* What GtkBuilder cannot say about buttons, bars, ranges and containers. The steps are:
 *
 *   look-default ID
 *   scroll ID X Y                 of a scrolled window
 *   message ID TEXT               of a status bar
 *   hover ID PART, press ID PART  of a header bar, a tool button, an expander, a range or a scrolled window */

typedef struct {
  const char *class;
  GtkWidget *found;
} ButtonSearch;

static void find_button(GtkWidget *widget, gpointer data) {
  ButtonSearch *search = data;
  if (search->found) return;
  if (GTK_IS_BUTTON(widget) && (!search->class || gtk_style_context_has_class(gtk_widget_get_style_context(widget), search->class)))
    search->found = widget;
  else if (GTK_IS_CONTAINER(widget)) gtk_container_forall(GTK_CONTAINER(widget), find_button, search);
}

/* The first button under `widget` that has a CSS class, or any if that is NULL. */
static GtkWidget *button_in(GtkWidget *widget, const char *class) {
  ButtonSearch search = {class, NULL};
  find_button(widget, &search);
  return search.found;
}

/* The focus stays where it is. */
static void point_at_range(const char *verb, GtkWidget *range) {
  give_state("hover", range);
  if (!g_str_equal(verb, "press")) return;
  gboolean can_focus = gtk_widget_get_can_focus(range);
  gtk_widget_set_can_focus(range, FALSE);
  point_at_slider(range, GDK_BUTTON_PRESS);
  gtk_widget_set_can_focus(range, can_focus);
}

/* As after a move of the pointer, but without the timer that would hide the bar again. */
static void show_scrollbar(GtkWidget *bar, gboolean is_hovered) {
  gtk_widget_set_opacity(bar, 1);
  if (gtk_widget_get_mapped(bar)) gdk_window_show(gtk_widget_get_parent_window(bar));
  if (!is_hovered) return;
  GtkStyleContext *style = gtk_widget_get_style_context(bar);
  if (gtk_style_context_has_class(style, "overlay-indicator")) gtk_style_context_add_class(style, "hovering");
  catch_up();
  give_state("hover", bar);
}

static void point_at_scrolled(GtkScrolledWindow *window, const char *part) {
  show_scrollbar(gtk_scrolled_window_get_hscrollbar(window), g_str_equal(part, "horizontal"));
  show_scrollbar(gtk_scrolled_window_get_vscrollbar(window), g_str_equal(part, "vertical"));
}

/* Overlay bars must not see it, or they would show for some seconds. */
static void scroll(GtkScrolledWindow *window, double x, double y) {
  gboolean is_overlay = gtk_scrolled_window_get_overlay_scrolling(window);
  gtk_scrolled_window_set_overlay_scrolling(window, FALSE);
  gtk_adjustment_set_value(gtk_scrolled_window_get_hadjustment(window), x);
  gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(window), y);
  gtk_scrolled_window_set_overlay_scrolling(window, is_overlay);
  catch_up();
}

static gboolean act_on_part(const char *verb, gpointer object, char **words) {
  const char *word = words[0];
  if (g_str_equal(verb, "look-default")) gtk_style_context_add_class(gtk_widget_get_style_context(object), "default");
  else if (g_str_equal(verb, "message")) gtk_statusbar_push(object, 0, word);
  else if (g_str_equal(verb, "scroll")) scroll(object, g_strtod(word, NULL), g_strtod(words[1], NULL));
  else if (!word) return FALSE;
  else if (GTK_IS_HEADER_BAR(object)) return give_state(verb, button_in(object, word));
  else if (GTK_IS_TOOL_BUTTON(object)) return give_state(verb, button_in(object, g_str_equal(word, "arrow") ? "popup" : NULL));
  else if (GTK_IS_RANGE(object)) point_at_range(verb, object);
  else if (GTK_IS_SCROLLED_WINDOW(object)) point_at_scrolled(object, word);
  else if (GTK_IS_EXPANDER(object)) send_pointer(object, GDK_ENTER_NOTIFY, input_window_of(object), 1, 1), give_state(verb, object);
  else return FALSE;
  return TRUE;
}
