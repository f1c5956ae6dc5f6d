import {
  hbox,
  label,
  scene,
  separatorToolItem,
  type ToolbarProps,
  toolButton,
  toolbar,
  toolItem,
  vbox,
  window,
} from "themeshot";

const buttons = (count: number) => Array.from({ length: count }, (_, index) => toolButton({ label: `Tool ${index}` }));
const text = (props: ToolbarProps, ...items: ReturnType<typeof toolItem>[]) =>
  toolbar({ toolbarStyle: "text", ...props }, ...items);
const expand = { pack: { expand: true } };

export default scene(
  window(
    { widthRequest: 301 },
    vbox(
      {},
      text({}, ...buttons(9)),
      text({ state: "prelight", part: "arrow" }, ...buttons(9)),
      text({ borderWidth: 4, state: "active", part: "arrow" }, ...buttons(9)),
      text({ showArrow: false }, ...buttons(9)),
      text({}, ...buttons(2), toolItem({}, label({ label: "Too long to fit, and not in any menu" }))),
      text(
        {},
        toolButton({ label: "A", ...expand }),
        separatorToolItem({ draw: false, ...expand }),
        separatorToolItem(expand),
        ...buttons(1),
      ),
      text(
        {},
        toolButton({ label: "Not homogeneous" }),
        toolButton({ label: "I", pack: { homogeneous: false } }),
        toolButton({ label: "I" }),
        ...buttons(1),
      ),
      text({}),
      hbox(
        { heightRequest: 103 },
        text({ orientation: "vertical" }, ...buttons(6)),
        text({ pack: { expand: false } }, ...buttons(2)),
      ),
    ),
  ),
);
