/* What GtkBuilder cannot say about tree views and icon views. */

static gboolean act_on_list(const char *verb, GtkWidget *widget, gchar **args) {
  return FALSE;
}
