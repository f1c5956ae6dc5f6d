/* What GtkBuilder cannot say about buttons, bars and expanders. The steps are:
 *
 *   look-default ID
 *   message ID TEXT               of a status bar
 *   hover ID PART, press ID PART  of a header bar, a tool button or an expander */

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

static gboolean act_on_part(const char *verb, gpointer object, const char *word) {
  if (g_str_equal(verb, "look-default")) gtk_style_context_add_class(gtk_widget_get_style_context(object), "default");
  else if (g_str_equal(verb, "message")) gtk_statusbar_push(object, 0, word);
  else if (!word) return FALSE;
  else if (GTK_IS_HEADER_BAR(object)) return give_state(verb, button_in(object, word));
  else if (GTK_IS_TOOL_BUTTON(object)) return give_state(verb, button_in(object, g_str_equal(word, "arrow") ? "popup" : NULL));
  else if (GTK_IS_EXPANDER(object)) send_pointer(object, GDK_ENTER_NOTIFY, input_window_of(object), 1, 1), give_state(verb, object);
  else return FALSE;
  return TRUE;
}
