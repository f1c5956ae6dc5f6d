/* What a desktop would do for GTK. */

static void set_property(Display *x, Window on, const char *name, Atom type, unsigned long value) {
  XChangeProperty(x, on, XInternAtom(x, name, False), type, 32, PropModeReplace, (unsigned char *)&value, 1);
}

/* GTK draws shadows around its own decorations only under a compositor that knows _GTK_FRAME_EXTENTS. */
static void pose_as_window_manager(void) {
  Display *x = XOpenDisplay(NULL);
  if (!x) return;
  Window screen = DefaultRootWindow(x);
  Window owner = XCreateSimpleWindow(x, screen, -1, -1, 1, 1, 0, 0, 0);
  XSetSelectionOwner(x, XInternAtom(x, "_NET_WM_CM_S0", False), owner, CurrentTime);
  set_property(x, owner, "_NET_SUPPORTING_WM_CHECK", XA_WINDOW, owner);
  set_property(x, screen, "_NET_SUPPORTING_WM_CHECK", XA_WINDOW, owner);
  set_property(x, screen, "_NET_SUPPORTED", XA_ATOM, XInternAtom(x, "_GTK_FRAME_EXTENTS", False));
  /* The pointer must hover over nothing. It stops at the screen's far corner. */
  XWarpPointer(x, None, screen, 0, 0, 0, 0, G_MAXSHORT, G_MAXSHORT);
  XSync(x, False);
}

/* Grey anti-aliasing and no hinting. The X server's defaults would come over a settings.ini. */
static void set_text_rendering(void) {
  GObject *settings = G_OBJECT(gtk_settings_get_default());
  g_object_set(settings, "gtk-xft-antialias", TRUE, "gtk-xft-rgba", "none", NULL);
  g_object_set(settings, "gtk-xft-hinting", FALSE, "gtk-xft-hintstyle", "hintnone", NULL);
  g_object_set(settings, "gtk-xft-dpi", 96 * PANGO_SCALE, NULL);
}

static void handle_events(void) {
  gdk_display_sync(gdk_display_get_default());
  while (gtk_events_pending()) gtk_main_iteration();
}

/* Drives the frame clock by hand, so that no result depends on time. A resize takes a round trip to the server. */
static void catch_up(void) {
  handle_events();
  for (int frames = 3; frames > 0 && gtk_widget_get_mapped(toplevel); frames--) {
    g_signal_emit_by_name(gtk_widget_get_frame_clock(toplevel), "update");
    g_signal_emit_by_name(gtk_widget_get_frame_clock(toplevel), "layout");
    handle_events();
  }
}
