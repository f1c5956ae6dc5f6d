// The widget that stands for each of GTK's nodes on a card.
import { splitNames } from "../../common/widgets/class-tree.ts";
import { button, checkButton, image, label, radioButton, separator } from "../scene/basic.ts";
import * as containers from "../scene/containers.ts";
import { levelBar, progressBar, scale, scrollbar, spinner, switchButton } from "../scene/controls.ts";
import { node, type Orientation, type Side, type WidgetNode } from "../scene/define.ts";
import { column, comboBoxText, fromColumn, textCell, treeView } from "../scene/lists.ts";
import { entry, spinButton, textView } from "../scene/text.ts";
import { actionBar, headerBar, infoBar, searchBar } from "../scene/windows.ts";

export const SAMPLE_TEXT = "Text";
export const SAMPLE_ICON = "edit-find-symbolic";
const LENGTH = 96;
const SIDES: readonly Side[] = ["top", "left", "right", "bottom"];

/** What a selector asks of a widget. */
export interface Wish {
  /** Whether it names this class, state or part of the widget: `.vertical`, `:checked`, `mark`. */
  has(word: string): boolean;
  /** The widget that it names inside this one, if any. */
  readonly inner: WidgetNode<string> | undefined;
  /** That, or else a text, with an icon if the rule is about icons. */
  readonly content: WidgetNode;
  readonly showsIcon: boolean;
  /** The name of the node that it names around this widget, if any. */
  readonly outer: string | undefined;
}

export interface Sample {
  /** The nodes under the widget's own that it makes itself. */
  readonly parts: readonly string[];
  make(wish: Wish): WidgetNode<string>;
}

function sample(parts: string, make: Sample["make"]): Sample {
  return { parts: parts ? splitNames(parts) : [], make };
}

export function defaultContent(showsIcon: boolean): WidgetNode {
  const text = label({ label: SAMPLE_TEXT });
  return showsIcon ? containers.hbox({ spacing: 4 }, image({ iconName: SAMPLE_ICON }), text) : text;
}

function orientationOf({ has }: Wish): { orientation: Orientation } {
  return { orientation: has(".vertical") ? "vertical" : "horizontal" };
}

function stretched(wish: Wish): { orientation: Orientation; widthRequest?: number; heightRequest?: number } {
  return {
    ...orientationOf(wish),
    ...(wish.has(".vertical") ? { heightRequest: LENGTH / 2 } : { widthRequest: LENGTH }),
  };
}

function toggled({ has }: Wish): { active: boolean; inconsistent: boolean } {
  return { active: has(":checked"), inconsistent: has(":indeterminate") };
}

function selected({ has }: Wish): { selection?: readonly [number, number] } {
  return has("selection") ? { selection: [0, 2] } : {};
}

/** A container with one child, which is of the class `item` unless the selector names one of the nodes `items`. */
function holder(type: string, item: string, items: RegExp, props: (wish: Wish) => object = () => ({})): Sample {
  return sample("", (wish) => {
    const { inner, content } = wish;
    return node(type, props(wish), [inner && items.test(inner.object.type) ? inner : node(item, {}, [content])]);
  });
}

function bin(type: string, parts = "", props: (wish: Wish) => object = () => ({})): Sample {
  return sample(parts, (wish) => node(type, props(wish), [wish.content]));
}

function buttonOf({ has, inner, content, showsIcon, outer }: Wish): WidgetNode {
  const halign = outer === "row" ? "center" : "fill";
  const iconName = has(".titlebutton") ? "window-close-symbolic" : has(".image-button") ? SAMPLE_ICON : undefined;
  if (iconName && !inner) return button({ halign, iconName });
  return inner || showsIcon ? button({ halign }, content) : button({ halign, label: SAMPLE_TEXT });
}

function menuItemOf(wish: Wish): WidgetNode {
  const { has, inner } = wish;
  const type = has("check") || has("radio") ? "GtkCheckMenuItem" : "GtkMenuItem";
  const props = { ...(type !== "GtkMenuItem" && { ...toggled(wish), drawAsRadio: has("radio") }) };
  const submenu = has("arrow") ? [{ ...node("GtkMenu", {}), role: "submenu" }] : [];
  return inner ? node(type, props, [inner, ...submenu]) : node(type, { label: SAMPLE_TEXT, ...props }, submenu);
}

function modelButtonOf({ has }: Wish): WidgetNode {
  const role = has("check") ? "check" : has("radio") ? "radio" : "normal";
  return node("GtkModelButton", {
    text: SAMPLE_TEXT,
    role,
    active: has(":checked"),
    menuName: has("arrow") ? "a" : undefined,
  });
}

/** The first tab is the one that is named. It is the current one only if the selector says so. */
function notebookOf({ has, inner, content }: Wish): WidgetNode {
  const isInTab = has("tab");
  const page = (isNamed: boolean) => ({
    tab: isNamed && isInTab && inner ? content : "Tab",
    content: isNamed && !isInTab ? content : defaultContent(false),
  });
  const tabPos = SIDES.find((side) => has(`.${side}`)) ?? "top";
  return containers.notebook({ tabPos, page: isInTab && !has(":checked") ? 1 : 0 }, page(true), page(false));
}

function scaleOf(wish: Wish): WidgetNode {
  const { has } = wish;
  const [before, after] = has(".vertical") ? (["left", "right"] as const) : (["top", "bottom"] as const);
  const sides = [
    ...(has(".marks-before") || has(".top") ? [before] : []),
    ...(has(".marks-after") || (["marks", "mark", "indicator"].some(has) && !has(".top")) ? [after] : []),
  ];
  const marks = sides.map((position) => ({ value: 60, position }));
  return scale({
    value: 40,
    drawValue: has("value"),
    marks,
    ...(has("fill") && { fillLevel: 70 }),
    ...stretched(wish),
  });
}

function entryOf(wish: Wish): WidgetNode {
  const { has, showsIcon } = wish;
  const icon = (has("image") || showsIcon) && {
    [has(".right") ? "secondaryIconName" : "primaryIconName"]: SAMPLE_ICON,
  };
  const progress = has("progress") && { progressFraction: 0.6 };
  return entry({ text: SAMPLE_TEXT, widthChars: icon ? 8 : 6, ...icon, ...progress, ...selected(wish) });
}

function separatorOf(wish: Wish): WidgetNode {
  if (wish.outer === "toolbar") return node("GtkSeparatorToolItem", { widthRequest: 12, heightRequest: 24 });
  if (wish.outer === "menu") return node("GtkSeparatorMenuItem", { widthRequest: LENGTH });
  return separator(wish.outer === "headerbar" ? { orientation: "vertical" } : stretched(wish));
}

function treeViewOf({ has }: Wish): WidgetNode {
  const props = { rows: [[SAMPLE_TEXT]], headersVisible: has("header"), widthRequest: LENGTH / 2 };
  return treeView(props, column({ title: "Title", clickable: true }, textCell({ text: fromColumn(0) })));
}

const MENU_ITEMS = /MenuItem$/;
const HEADER_BAR = sample("", ({ inner }) =>
  headerBar({ title: "Title", hasSubtitle: false, widthRequest: 144 }, ...(inner ? [inner as WidgetNode] : [])),
);
const TOOLBAR = holder("GtkToolbar", "GtkToolItem", /Tool(Button|Item)$/, (wish) => ({
  showArrow: false,
  ...stretched(wish),
}));

/** By the name of the widget's node, or by a class that mostly stands for one widget. */
export const SAMPLES: ReadonlyMap<string, Sample> = new Map(
  Object.entries({
    label: sample("selection", (wish) => label({ label: SAMPLE_TEXT, ...selected(wish) })),
    image: sample("", () => image({ iconName: SAMPLE_ICON })),
    separator: sample("", separatorOf),
    spinner: sample("", () => spinner({ active: true })),
    button: sample("", buttonOf),
    checkbutton: sample("check label", (wish) => checkButton({ label: SAMPLE_TEXT, ...toggled(wish) })),
    radiobutton: sample("radio label", (wish) => radioButton({ label: SAMPLE_TEXT, ...toggled(wish) })),
    modelbutton: sample("check radio arrow label", modelButtonOf),
    switch: sample("slider", ({ has }) => switchButton({ active: has(":checked") })),
    entry: sample("image progress selection", entryOf),
    spinbutton: sample("entry button image", (wish) =>
      spinButton({ value: 40, widthChars: 3, ...orientationOf(wish) }),
    ),
    combobox: sample("box button entry arrow cellview", ({ has }) =>
      comboBoxText({ items: [SAMPLE_TEXT], active: 0, hasEntry: has("entry") }),
    ),
    textview: sample("text selection", (wish) =>
      textView({ text: SAMPLE_TEXT, heightRequest: 24, widthRequest: LENGTH / 2, ...selected(wish) }),
    ),
    treeview: sample("header button label", treeViewOf),
    scale: sample("contents trough slider highlight fill value marks mark indicator", scaleOf),
    scrollbar: sample("contents trough slider", (wish) => scrollbar({ value: 40, ...stretched(wish) })),
    progressbar: sample("trough progress text", (wish) =>
      progressBar({ fraction: 0.4, showText: wish.has("text"), ...stretched(wish) }),
    ),
    levelbar: sample("trough block", (wish) =>
      levelBar({ value: 2, maxValue: 4, mode: wish.has(".discrete") ? "discrete" : "continuous", ...stretched(wish) }),
    ),
    notebook: sample("header tabs tab stack", notebookOf),
    headerbar: HEADER_BAR,
    ".titlebar": HEADER_BAR,
    toolbar: TOOLBAR,
    ".inline-toolbar": TOOLBAR,
    ".primary-toolbar": TOOLBAR,
    toolbutton: sample("button label image", () =>
      node("GtkToolButton", { label: SAMPLE_TEXT, iconName: SAMPLE_ICON }),
    ),
    actionbar: sample("revealer box", ({ content }) => actionBar({ widthRequest: LENGTH }, content)),
    searchbar: sample("revealer box", ({ content }) => searchBar({ widthRequest: LENGTH }, content)),
    infobar: sample("revealer box", ({ has, content }) => {
      const types = ["warning", "question", "error"] as const;
      return infoBar({ messageType: types.find((type) => has(`.${type}`)) ?? "info" }, content);
    }),
    menubar: holder("GtkMenuBar", "GtkMenuItem", MENU_ITEMS, stretched),
    menu: holder("GtkMenu", "GtkMenuItem", MENU_ITEMS),
    menuitem: sample("check radio arrow", menuItemOf),
    list: holder("GtkListBox", "GtkListBoxRow", /Row$/, stretched),
    row: bin("GtkListBoxRow", "", ({ has }) => ({ selected: has(":selected") })),
    flowbox: holder("GtkFlowBox", "GtkFlowBoxChild", /FlowBoxChild$/),
    flowboxchild: bin("GtkFlowBoxChild", "", ({ has }) => ({ selected: has(":selected") })),
    frame: bin("GtkFrame", "border"),
    expander: bin("GtkExpander", "title arrow", ({ has }) => ({ label: "Title", expanded: has(":checked") })),
    paned: sample("separator", (wish) => containers.paned(orientationOf(wish), wish.content, defaultContent(false))),
  }),
);

/** Holds a node that an application makes, and takes its name. */
export const PLAIN: Sample = bin("GtkBox", "", orientationOf);
