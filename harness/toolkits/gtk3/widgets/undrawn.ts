import type { Widget } from "./widget.ts";

/** The properties that would show in GTK's picture and that no class here reads, each with what it stands for. */
const UNDRAWN: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  GtkImage: { gicon: "a GIcon", "icon-set": "an icon set", "pixbuf-animation": "an animation", surface: "a surface" },
  GtkLockButton: { permission: "the state of a permission" },
  GtkMenuButton: { "align-widget": "a popover's place by another widget" },
  GtkPopover: { "pointing-to": "a place that it points to" },
  GtkPopoverMenu: { "visible-submenu": "a submenu other than the main one" },
  GtkShortcutsShortcut: { icon: "a GIcon" },
  GtkEntry: { attributes: "a list of text attributes" },
};

export function reportUndrawn(widget: Widget): void {
  for (const type of widget.context.classes.ancestry(widget.type)) {
    for (const [name, what] of Object.entries(UNDRAWN[type] ?? {}))
      if (widget.props.raw(name)) widget.unsupported(what, name);
  }
}
