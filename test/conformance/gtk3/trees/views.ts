// Seeded windows of the widgets that show text, lists and pages.
import { type ObjectSpec, objectSpec, tag } from "../../../../harness/model/object-spec.ts";
import { storeSpec } from "../../../../harness/toolkits/common/lists/store-spec.ts";
import { Dice } from "../../random-trees/dice.ts";
import { LEAVES, orientation } from "./leaves.ts";
import { child, widget } from "./spec.ts";

const ICONS = ["edit-find-symbolic", "folder", "dialog-warning"];
const ALIGNS = ["start", "end", "center"];

function sentence(dice) {
  return dice.some(1, 5, () => dice.words()).join(" ");
}

/** Its columns are a text, a flag, a percentage and an icon's name. */
function model(dice) {
  return storeSpec(dice.some(1, 4, () => [dice.words(), dice.chance(), dice.int(0, 100), dice.pick(ICONS)]));
}

function cell(dice) {
  const text = {
    ...dice.maybe(0.2, { ellipsize: "end" }),
    ...dice.maybe(0.2, { "wrap-width": dice.int(30, 80), "wrap-mode": "word" }),
    ...dice.maybe(0.2, { "width-chars": dice.int(3, 12) }),
  };
  const [kind, name, column, own] = dice.pick([
    ["Text", "text", 0, text],
    ["Text", "text", 0, text],
    ["Toggle", "active", 1, { radio: dice.chance() }],
    ["Progress", "value", 2, {}],
    ["Pixbuf", "icon-name", 3, { "stock-size": dice.int(1, 5) }],
  ]);
  const values = { ...own, ...dice.maybe(0.3, { xalign: dice.align(), xpad: dice.int(0, 6), ypad: dice.int(0, 4) }) };
  const tags = [tag("attributes", {}, [tag("attribute", { name }, `${column}`)])];
  return child(objectSpec(`GtkCellRenderer${kind}`, values), dice.maybe(0.3, { expand: true }), { tags });
}

function cells(dice) {
  return dice.some(1, 2, () => cell(dice));
}

function column(dice) {
  const values = {
    title: dice.words(),
    ...dice.maybe(0.3, { expand: true }),
    ...dice.maybe(0.2, { alignment: dice.align(), spacing: dice.int(1, 6) }),
    ...dice.maybe(0.2, { [dice.pick(["min-width", "fixed-width"])]: dice.int(60, 140) }),
    ...dice.maybe(0.3, dice.pick([{ "sort-indicator": true }, { "sort-column-id": 0 }])),
  };
  return child({ ...objectSpec("GtkTreeViewColumn", values), children: cells(dice) });
}

function treeView(dice, props) {
  const own = {
    model: model(dice),
    "headers-visible": dice.chance(0.8),
    ...dice.maybe(0.3, { "enable-grid-lines": dice.pick(["horizontal", "vertical", "both"]) }),
  };
  return widget(
    "GtkTreeView",
    { ...props, ...own },
    dice.some(1, 3, () => column(dice)),
  );
}

function iconView(dice, props) {
  const own = {
    model: model(dice),
    "item-orientation": orientation(dice),
    ...dice.maybe(0.5, { columns: dice.int(1, 3) }),
    ...dice.maybe(0.3, { "item-padding": dice.int(0, 8), "row-spacing": dice.int(0, 8) }),
  };
  return widget("GtkIconView", { ...props, ...own }, cells(dice));
}

function textView(dice, props) {
  const own = {
    buffer: objectSpec("GtkTextBuffer", { text: dice.some(0, 3, () => sentence(dice)).join("\n") }),
    "wrap-mode": dice.pick(["none", "word", "word-char"]),
    ...dice.maybe(0.3, { "left-margin": dice.int(1, 9), "top-margin": dice.int(1, 9) }),
    ...dice.maybe(0.2, { justification: dice.pick(["center", "right"]) }),
  };
  return widget("GtkTextView", { ...props, ...own });
}

const scrolled = (view) => (dice, props) => {
  const own = {
    "shadow-type": "in",
    "overlay-scrolling": dice.chance(),
    ...dice.maybe(0.3, { "hscrollbar-policy": "never" }),
    ...dice.maybe(0.6, { "min-content-width": dice.int(80, 240), "min-content-height": dice.int(60, 140) }),
  };
  return widget("GtkScrolledWindow", { ...props, ...own }, [child(view(dice, {}))]);
};

function entry(dice, props) {
  return widget(dice.pick(["GtkEntry", "GtkSearchEntry"]), {
    ...props,
    ...dice.maybe(0.7, { text: sentence(dice) }),
    "placeholder-text": dice.words(),
    ...dice.maybe(0.4, { "width-chars": dice.int(2, 12), "max-width-chars": dice.int(8, 24), xalign: dice.align() }),
    ...dice.maybe(0.3, { "primary-icon-name": dice.pick(ICONS) }),
    ...dice.maybe(0.2, { "progress-fraction": 0.4, visibility: dice.chance() }),
  });
}

const VIEWS = [
  ...[treeView, iconView, textView].flatMap((view) => [view, scrolled(view)]),
  entry,
  (dice, props) => widget("GtkComboBox", { ...props, model: model(dice), active: 0 }, cells(dice)),
  (dice, props) => {
    const items = tag(
      "items",
      {},
      dice.some(0, 3, () => tag("item", {}, dice.words())),
    );
    return { ...widget("GtkComboBoxText", { ...props, "has-entry": dice.chance(0.3) }), tags: [items] };
  },
  (dice, props) => {
    const adjustment = objectSpec("GtkAdjustment", { upper: dice.pick([5, 100, 99999]), value: dice.int(0, 5) });
    return widget("GtkSpinButton", { ...props, orientation: orientation(dice), adjustment, digits: dice.int(0, 2) });
  },
  (dice, props) =>
    widget("GtkCalendar", {
      ...props,
      year: 2020,
      month: dice.int(0, 11),
      day: dice.int(1, 28),
      "show-week-numbers": dice.chance(),
    }),
];

function notebook(dice, props, grow) {
  const own = {
    "tab-pos": dice.pick(["top", "top", "bottom", "left", "right"]),
    scrollable: dice.chance(0.3),
    "show-border": dice.chance(0.8),
    "show-tabs": dice.chance(0.85),
  };
  const page = () => [
    child(grow(), dice.maybe(0.2, { "tab-expand": true, "tab-fill": dice.chance() })),
    child(widget("GtkLabel", { label: dice.words() }), {}, { role: "tab" }),
  ];
  const actions = dice.chance(0.2) ? [child(widget("GtkButton", { label: "Go" }), {}, { role: "action-end" })] : [];
  return widget("GtkNotebook", { ...props, ...own }, [...dice.some(1, 3, page).flat(), ...actions]);
}

function stack(dice, props, grow) {
  const id = `stack-${props.id}`;
  const pages = dice.some(1, 3, (index) => child(grow(), { name: `${index}`, title: dice.words() }));
  const chooser = widget(dice.pick(["GtkStackSwitcher", "GtkStackSidebar"]), { stack: id });
  const own = widget("GtkStack", { id, hhomogeneous: dice.chance(0.7), vhomogeneous: dice.chance(0.7) }, pages);
  return widget("GtkBox", { ...props, orientation: orientation(dice) }, [child(chooser), child(own)]);
}

function flowBox(dice, props, grow) {
  const own = {
    orientation: dice.pick(["horizontal", "horizontal", "vertical"]),
    homogeneous: dice.chance(0.3),
    ...dice.maybe(0.5, { "min-children-per-line": 2, "max-children-per-line": dice.int(2, 4) }),
    ...dice.maybe(0.5, { "row-spacing": dice.int(0, 8), "column-spacing": dice.int(0, 8) }),
  };
  // Aligned to the end, GTK reads past its own table of sizes whenever the last line is full.
  const safe = Object.fromEntries(Object.entries(props).filter(([, value]) => value !== "end"));
  return widget(
    "GtkFlowBox",
    { ...safe, ...own },
    dice.some(1, 4, () => child(grow())),
  );
}

const listBox = (dice, props, grow) =>
  widget(
    "GtkListBox",
    props,
    dice.some(1, 3, () => child(grow())),
  );

export function randomViews(seed: number): ObjectSpec[] {
  const dice = new Dice(seed);
  let count = 0;
  const props = () => ({
    id: `w${count++}`,
    ...dice.maybe(0.2, { halign: dice.pick(ALIGNS) }),
    ...dice.maybe(0.2, { valign: dice.pick([...ALIGNS, "baseline"]) }),
    ...dice.maybe(0.2, { [dice.pick(["hexpand", "vexpand"])]: true }),
    ...dice.maybe(0.06, { sensitive: false }),
  });
  const leaf = () => dice.pick(dice.chance(0.6) ? VIEWS : LEAVES)(dice, props());
  const part = () =>
    child(dice.chance(0.6) ? dice.pick([notebook, notebook, stack, flowBox, listBox])(dice, props(), leaf) : leaf());
  const size = dice.maybe(0.4, { "default-width": dice.int(200, 600), "default-height": dice.int(150, 400) });
  const content = widget("GtkBox", { orientation: orientation(dice), spacing: 6 }, dice.some(1, 3, part));
  return [widget("GtkWindow", { id: "window", visible: false, ...size }, [child(content)])];
}
