// Ranges, bars, menus, toolbars and popovers with the properties that the gallery leaves out.
// The order of properties is meant: GTK works some classes out only when one of them is set.
import { objectSpec, tag } from "../../../../harness/model/object-spec.ts";
import { acceleratorTag } from "../../../../harness/toolkits/common/builder/accelerator-tag.ts";
import { child, widget } from "../trees/spec.ts";

const asChild = (each) => (each.object ? each : child(each));
const gtk = (type, values = {}, ...children) => widget(`Gtk${type}`, values, children.map(asChild));
const tagged = (object, ...tags) => ({ ...object, tags });
const row = (...children) => gtk("Box", { spacing: 4 }, ...children);
const column = (...children) => gtk("Box", { orientation: "vertical", spacing: 4 }, ...children);
const window = (content, values = {}) => gtk("Window", { "border-width": 6, ...values }, content);
const adjustment = (value, bounds = {}) => objectSpec("GtkAdjustment", { upper: 100, ...bounds, value });
const inRole = (role) => child(gtk("Menu", {}, gtk("MenuItem", { label: "Inner" })), {}, { role });
const VERTICAL = { orientation: "vertical" };

function ranges(turn) {
  const scale = (values, value = 40) => gtk("Scale", { ...turn, adjustment: adjustment(value), ...values });
  const bar = (value, values) =>
    gtk("Scrollbar", { ...turn, adjustment: adjustment(value, { "page-size": 30 }), ...values });
  const marks = (...all) =>
    tag(
      "marks",
      {},
      all.map(([value, position, text]) => tag("mark", { value, position }, text)),
    );
  return [
    scale({ "value-pos": "left" }, 0),
    scale({ "value-pos": "right", digits: 0 }, 100),
    scale({ "value-pos": "bottom", inverted: true }),
    scale({ "has-origin": false, "show-fill-level": true, "restrict-to-fill-level": false, "fill-level": 70 }),
    scale({ "fill-level": 50 }, 80),
    tagged(
      scale({}),
      marks(["0", "top", "a"], ["50", "top", "<b>mid</b>"], ["55", "top", "near"], ["100", "bottom", "end"]),
    ),
    tagged(scale({ "value-pos": "bottom", sensitive: false }), marks(["10", "left", ""], ["90", "right", ""])),
    gtk("Scale", turn),
    bar(0),
    bar(70, { inverted: true }),
    bar(35, { sensitive: false }),
  ];
}

function meters(turn) {
  const offsets = tag("offsets", {}, [
    tag("offset", { name: "low", value: "3" }),
    tag("offset", { name: "own", value: "5" }),
  ]);
  const progress = [{}, { fraction: 1 }, { fraction: 1, inverted: true }, { fraction: 0.37, "show-text": true }];
  const levels = [{}, { value: 0.8, inverted: true }, { mode: "discrete", "min-value": 2, "max-value": 6, value: 5 }];
  return [
    ...progress.map((values) => gtk("ProgressBar", { ...values, ...turn })),
    ...levels.map((values) => gtk("LevelBar", { ...values, ...turn })),
    tagged(gtk("LevelBar", { ...turn, "max-value": 10, value: 4 }), offsets),
  ];
}

const buttons = row(
  gtk("Spinner", { active: true }),
  gtk("Switch", { id: "focus-switch" }),
  gtk("Switch", { active: true, sensitive: false }),
  gtk("VolumeButton", { value: 0.7 }),
  gtk("ScaleButton", { icons: "go-down-symbolic\ngo-up-symbolic", value: 70 }),
  gtk("MenuButton"),
  gtk("MenuButton", { popup: gtk("Menu"), direction: "none" }),
);

function toolbar(values) {
  const tool = (type, name, label, more) => gtk(type, { "icon-name": `${name}-symbolic`, label, ...more });
  const leader = `leader-${Object.values(values).join("-")}`;
  return gtk(
    "Toolbar",
    values,
    tool("ToolButton", "document-new", "_New", { "use-underline": true }),
    tool("ToolButton", "document-open", "Important", { "is-important": true }),
    gtk("ToolButton", { label: "Text" }),
    gtk("SeparatorToolItem"),
    tool("ToggleToolButton", "edit-find", "Find", { active: true }),
    tool("RadioToolButton", "go-up", "Up", { id: leader }),
    tool("RadioToolButton", "go-down", "Down", { group: leader }),
    child(gtk("SeparatorToolItem", { draw: false }), { expand: true }),
    gtk("MenuToolButton", { "icon-name": "document-open-symbolic", label: "Menu" }, inRole("menu")),
    gtk("ToolItem", { "border-width": 2 }, gtk("Label", { label: "Item" })),
  );
}

function menuBar(direction) {
  const items = [
    gtk("MenuItem", { label: "_File", "use-underline": true }, inRole("submenu")),
    gtk("CheckMenuItem", { label: "Check", active: true }),
    gtk("MenuItem", { label: "Help", "right-justified": true }),
  ];
  return gtk("MenuBar", { "pack-direction": direction }, ...items);
}

const menu = gtk(
  "Menu",
  { id: "menu" },
  gtk("TearoffMenuItem"),
  tagged(
    gtk("MenuItem", { id: "hover-save", label: "_Save as", "use-underline": true }),
    acceleratorTag("<Control><Shift>s"),
  ),
  gtk("ImageMenuItem", { "use-stock": true, label: "gtk-quit" }),
  gtk("ImageMenuItem", {
    label: "Find",
    image: gtk("Image", { "icon-name": "edit-find-symbolic" }),
    "always-show-image": true,
  }),
  gtk("SeparatorMenuItem"),
  gtk("CheckMenuItem", { label: "Mixed", inconsistent: true }),
  gtk("RadioMenuItem", { id: "first", label: "One" }),
  gtk("RadioMenuItem", { id: "second", label: "Two", group: "first", active: true }),
  gtk("MenuItem", { id: "hover-more", label: "More" }, inRole("submenu")),
  gtk("MenuItem", { label: "Disabled", sensitive: false }, inRole("submenu")),
);

/** Each anchor's place, with the side that its popover asks for. The last has no room there. */
const ANCHORS = [
  ["top", 60, 100],
  ["left", 330, 20],
  ["right", 400, 90],
  ["bottom", 5, 190],
  ["bottom", 470, 380],
];

function popovers() {
  const model = (values) => gtk("ModelButton", values);
  const anchor = (id, x, y) => child(gtk("Button", { id, label: "Here" }), { x, y });
  const anchors = ANCHORS.map(([, x, y], index) => anchor(`anchor-${index}`, x, y));
  const items = column(
    row(model({ iconic: true, text: "A" }), model({ iconic: true, text: "B", role: "check", active: true })),
    model({ text: "Back", "menu-name": "main", inverted: true, centered: true }),
    model({ text: "_More", "menu-name": "more" }),
    model({ text: "Radio", role: "radio", active: true }),
    model({ text: "Check", role: "check", sensitive: false }),
  );
  const pointing = (id, position) => ({ "relative-to": id, position, modal: false });
  return [
    window(gtk("Fixed", { "width-request": 560, "height-request": 420 }, ...anchors, anchor("anchor", 220, 150))),
    ...ANCHORS.map(([side], index) =>
      gtk("Popover", pointing(`anchor-${index}`, side), gtk("Label", { label: side, margin: 8 })),
    ),
    gtk(
      "PopoverMenu",
      pointing("anchor", "bottom"),
      items,
      child(column(model({ text: "A longer text" })), { submenu: "more" }),
    ),
  ];
}

const styled = ["icons", "text", "both", "both-horiz"].map((style) =>
  toolbar({ "toolbar-style": style, "show-arrow": false }),
);

export const CONTROL_SCENES = Object.entries({
  ranges: [window(row(gtk("Box", { ...VERTICAL, "width-request": 200 }, ...ranges({})), ...ranges(VERTICAL)))],
  meters: [window(row(column(...meters({}), buttons), ...meters(VERTICAL)))],
  toolbars: [
    window(
      row(
        column(menuBar("ltr"), menuBar("rtl"), ...styled),
        toolbar({ ...VERTICAL, "show-arrow": false }),
        menuBar("ttb"),
      ),
    ),
  ],
  overflow: [window(toolbar({}), { "default-width": 200 })],
  menu: [menu],
  "plain-menu": [gtk("Menu", {}, gtk("MenuItem", { label: "Plain" }))],
  popovers: popovers(),
}).map(([name, objects]) => ({ name, objects }));
