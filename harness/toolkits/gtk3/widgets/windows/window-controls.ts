import { Box } from "../basic/box.ts";
import type { Widget } from "../widget.ts";

const USUAL_LAYOUT = "menu:minimize,maximize,close";
const ICON_SIDE = 20;

/** One of the names in a decoration layout as a widget, if the window has what it stands for. */
function control(bar: Widget, name: string): Widget | undefined {
  const { props } = bar.outermost;
  const isMain =
    !props.flag("modal", false) &&
    !props.has("transient-for") &&
    /^(0|.*normal)$/i.test(props.string("type-hint") ?? "normal");
  const icon = props.string("icon-name");
  if (name === "icon" && isMain && icon) {
    return bar
      .make("GtkImage", { "icon-name": icon, "pixel-size": ICON_SIDE, valign: "center" })
      .addClass("titlebutton", name);
  }
  const offered = new Map([
    ["minimize", isMain],
    ["maximize", isMain && props.flag("resizable", true)],
    ["close", props.flag("deletable", true)],
  ]);
  if (!offered.get(name)) return undefined;
  const button = bar.make("GtkButton", { valign: "center", "can-focus": false }).addClass("titlebutton", name);
  button.add(
    bar.make("GtkImage", { "icon-name": `window-${name}-symbolic`, "icon-size": "menu", "use-fallback": true }),
  );
  return button;
}

/** The box of window buttons at one end of a header bar. A separator sets it off from any other children at that end. */
export function windowControls(
  bar: Widget,
  atEnd: boolean,
  { spacing, separated }: { spacing: number; separated: boolean },
): Box | undefined {
  const layout =
    bar.props.string("decoration-layout") ?? bar.context.settings.string("gtk-decoration-layout", USUAL_LAYOUT);
  const names = layout.split(":")[atEnd ? 1 : 0]?.split(",") ?? [];
  const controls = names.flatMap((name) => control(bar, name) ?? []);
  if (controls.length === 0) return undefined;
  const box = bar.create(Box, "GtkBox", { spacing }).addClass(atEnd === bar.isRtl ? "left" : "right");
  const separator = bar.make("GtkSeparator", { orientation: "vertical", visible: separated }).addClass("titlebutton");
  for (const child of atEnd ? [separator, ...controls] : [...controls, separator]) box.pack(child, { fill: false });
  return box;
}
