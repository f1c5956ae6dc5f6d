import {
  flowBox,
  flowBoxChild,
  frame,
  hbox,
  type ItemProps,
  label,
  listBox,
  listBoxRow,
  scene,
  stack,
  stackSidebar,
  stackSwitcher,
  vbox,
  window,
} from "themeshot/gtk3";

const ITEMS: Record<string, ItemProps> = {
  Plain: {},
  Hover: { state: "hover" },
  Pressed: { state: "active" },
  Selected: { selected: true },
  "Selected, hover": { selected: true, state: "hover" },
  Focused: { focused: true },
  Disabled: { state: "disabled" },
};

const each = <T>(make: (props: ItemProps, child: ReturnType<typeof label>) => T) =>
  Object.entries(ITEMS).map(([title, props]) => make(props, label({ label: title, margin: 6, xalign: 0 })));
const pages = ["Inbox", "Sent", "Drafts"].map((title) =>
  label({ label: title, pack: { name: title, title, needsAttention: title === "Drafts" } }),
);

export default scene(
  window(
    { borderWidth: 12 },
    vbox(
      { spacing: 12 },
      hbox(
        { spacing: 12 },
        stackSwitcher({ stack: "pages", state: "hover", part: "1" }),
        stack({ id: "pages" }, ...pages),
      ),
      hbox(
        { spacing: 12 },
        stackSidebar({ stack: "pages" }),
        frame({}, listBox({}, ...each(listBoxRow))),
        frame({}, flowBox({ minChildrenPerLine: 2, maxChildrenPerLine: 2, valign: "start" }, ...each(flowBoxChild))),
      ),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
