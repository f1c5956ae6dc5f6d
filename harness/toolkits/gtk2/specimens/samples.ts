// The widgets that specimens are made of. Baselines name them by these ids, so an id and its widget stay as they are.

import { node, type WidgetNode, type WidgetProps } from "../../common/scene/define.ts";
import type { GridState } from "../scene/grid.ts";
import * as gtk from "../scene/index.ts";

type Props = Pick<WidgetProps, "state" | "focused">;

export interface Sample {
  readonly id: string;
  /** Its outermost class. */
  readonly type: string;
  readonly states: readonly GridState[];
  make(props: Props): WidgetNode<string>;
}

const STILL: readonly GridState[] = ["normal", "insensitive"];
const TYPED: readonly GridState[] = ["normal", "focused", "insensitive"];
const POINTED: readonly GridState[] = ["normal", "prelight", "insensitive"];
const PRESSED: readonly GridState[] = ["normal", "prelight", "active", "focused", "insensitive"];
const ANY: readonly GridState[] = ["normal", "prelight", "active", "selected", "insensitive"];

const text = (label = "Text"): WidgetNode => gtk.label({ label, xpad: 4, ypad: 2 });
const items = ["One", "Two"];
const rows = [
  { values: ["One"], expanded: true, children: [{ values: ["Two"], selected: true }] },
  { values: ["Three"], expander: "prelight", children: [["Four"]] },
] as const;
const pages = items.map((tab) => ({ tab, content: text() }));
const tools = (props: Props): WidgetNode<"tool-item">[] => [
  gtk.toolButton({ stock: "gtk-new", ...props }),
  gtk.separatorToolItem(),
];
const bar = { showArrow: false, toolbarStyle: "both-horiz" } as const;
const onHeader = ({ state, focused }: Props): gtk.ColumnProps =>
  state === "prelight" || state === "active" ? { state } : { focused: focused ?? false };
const unlessPointed = ({ state }: Props): Props => (state === "insensitive" ? { state } : {});
const scrolling = { value: 30, widthRequest: 100 };

/** In the order in which they are tried: the plain and small ones first. */
const TABLE: Readonly<Record<string, readonly [readonly GridState[], Sample["make"]]>> = {
  button: [PRESSED, (props) => gtk.button({ label: "Button", ...props })],
  label: [ANY, (props) => gtk.label({ label: "Label", xpad: 4, ypad: 2, ...props })],
  entry: [TYPED, (props) => gtk.entry({ text: "Entry", widthChars: 7, cursor: 2, ...props })],
  "entry with a selection": [
    TYPED,
    (props) => gtk.entry({ text: "Entry", widthChars: 7, selection: [2, 5], ...props }),
  ],
  "event box": [ANY, (props) => gtk.eventBox(props, text())],
  "toggle button": [PRESSED, (props) => gtk.toggleButton({ label: "Toggle", active: true, ...props })],
  "check button": [PRESSED, (props) => gtk.checkButton({ label: "Check", active: true, ...props })],
  "radio button": [PRESSED, (props) => gtk.radioButton({ label: "Radio", active: true, ...props })],
  list: [TYPED, (props) => gtk.treeView({ rows, headersVisible: false, rulesHint: true, ...props }, gtk.column({}))],
  "list header": [
    PRESSED,
    (props) =>
      gtk.treeView(
        { rows: [["One"]], ...unlessPointed(props) },
        gtk.column({ title: "Name", sort: "ascending", clickable: true, ...onHeader(props) }),
      ),
  ],
  "menu bar": [POINTED, (props) => gtk.menuBar({}, gtk.menuItem({ label: "File", ...props }))],
  "menu item": [ANY, (props) => gtk.menuItem({ label: "Item", submenu: gtk.menu(), ...props })],
  "check menu item": [POINTED, (props) => gtk.checkMenuItem({ label: "Check", active: true, ...props })],
  "radio menu item": [POINTED, (props) => gtk.radioMenuItem({ label: "Radio", active: true, ...props })],
  "image menu item": [POINTED, (props) => gtk.imageMenuItem({ stock: "gtk-new", ...props })],
  "separator menu item": [STILL, (props) => gtk.separatorMenuItem({ widthRequest: 60, ...props })],
  "tear-off menu item": [POINTED, (props) => gtk.tearoffMenuItem({ widthRequest: 60, ...props })],
  menu: [POINTED, (props) => gtk.menu({}, gtk.menuItem({ label: "One", ...props }), gtk.menuItem({ label: "Two" }))],
  scrollbar: [ANY, (props) => gtk.hscrollbar({ ...scrolling, ...props })],
  "upright scrollbar": [ANY, (props) => gtk.vscrollbar({ value: 30, heightRequest: 80, ...props })],
  stepper: [["prelight", "active"], (props) => gtk.hscrollbar({ ...scrolling, part: "forward", ...props })],
  scale: [PRESSED, (props) => gtk.hscale({ ...scrolling, ...props })],
  "upright scale": [PRESSED, (props) => gtk.vscale({ value: 30, drawValue: false, heightRequest: 70, ...props })],
  "progress bar": [STILL, (props) => gtk.progressBar({ fraction: 0.5, text: "Progress", ...props })],
  notebook: [TYPED, (props) => gtk.notebook(props, ...pages)],
  toolbar: [PRESSED, ({ state }) => gtk.toolbar(bar, ...tools(state ? { state } : {}))],
  "tool button": [POINTED, (props) => gtk.toolButton({ stock: "gtk-new", isImportant: true, ...props })],
  "toggle tool button": [POINTED, (props) => gtk.toggleToolButton({ stock: "gtk-bold", active: true, ...props })],
  "menu tool button": [POINTED, (props) => gtk.menuToolButton({ stock: "gtk-open", menu: gtk.menu(), ...props })],
  "tool separator": [STILL, (props) => gtk.separatorToolItem({ heightRequest: 24, ...props })],
  "combo box": [PRESSED, (props) => gtk.comboBoxText({ items, active: 0, ...props })],
  "plain combo box": [PRESSED, (props) => gtk.comboBox({ rows: [["One"]], active: 0, ...props })],
  "combo box with an entry": [PRESSED, (props) => gtk.comboBoxEntry({ items, active: 0, widthRequest: 90, ...props })],
  "old combo box": [
    PRESSED,
    ({ state, focused = false }) =>
      node("GtkCombo", unlessPointed(state ? { state } : {}), [
        gtk.entry({ text: "One", widthChars: 6, focused }),
        gtk.button({ canFocus: false, ...(state && { state }) }, gtk.arrow({ arrowType: "down" })),
      ]),
  ],
  "option menu": [PRESSED, (props) => gtk.optionMenu(props, gtk.menuItem({ label: "One" }))],
  "spin button": [TYPED, (props) => gtk.spinButton({ value: 5, widthChars: 3, ...props })],
  "spin arrow": [["prelight", "active"], (props) => gtk.spinButton({ value: 5, widthChars: 3, part: "up", ...props })],
  "selected spin button": [TYPED, (props) => gtk.spinButton({ value: 50, widthChars: 3, selection: [0, 1], ...props })],
  "entry with progress": [
    STILL,
    (props) => gtk.entry({ text: "Entry", widthChars: 7, progressFraction: 0.4, ...props }),
  ],
  "text view": [TYPED, (props) => gtk.textView({ text: "Some text", selection: [5, 9], ...props })],
  "icon view": [
    TYPED,
    (props) =>
      gtk.iconView({
        rows: [["One"], { values: ["Two"], selected: true }],
        columns: 2,
        widthRequest: 110,
        heightRequest: 44,
        ...props,
      }),
  ],
  frame: [STILL, (props) => gtk.frame({ label: "Frame", ...props }, text())],
  "sunken frame": [STILL, (props) => gtk.frame({ shadowType: "in", ...props }, text())],
  separator: [ANY, (props) => gtk.hseparator({ widthRequest: 40, ...props })],
  "upright separator": [ANY, (props) => gtk.vseparator({ heightRequest: 24, ...props })],
  "scrolled window": [
    STILL,
    (props) =>
      gtk.scrolledWindow({ shadowType: "in", widthRequest: 90, heightRequest: 70, ...props }, gtk.viewport({}, text())),
  ],
  viewport: [STILL, (props) => gtk.viewport(props, text())],
  panes: [
    ["normal", "prelight", "focused"],
    (props) => gtk.hpaned({ part: "handle", canFocus: true, ...props }, text(), text()),
  ],
  "upright panes": [["normal", "prelight"], (props) => gtk.vpaned({ part: "handle", ...props }, text(), text())],
  "status bar": [STILL, (props) => gtk.statusbar({ message: "Status", widthRequest: 90, ...props })],
  "handle box": [STILL, (props) => gtk.handleBox(props, text())],
  expander: [PRESSED, (props) => gtk.expander({ label: "More", part: "header", ...props })],
  "default button": [["normal"], (props) => gtk.button({ stock: "gtk-ok", default: true, ...props })],
  "flat button": [PRESSED, (props) => gtk.button({ label: "Flat", relief: "none", ...props })],
  "empty check button": [PRESSED, (props) => gtk.checkButton({ label: "Check", ...props })],
  "empty radio button": [PRESSED, (props) => gtk.radioButton({ label: "Radio", ...props })],
  link: [PRESSED, (props) => gtk.linkButton({ label: "Link", ...props })],
  "visited link": [["normal"], (props) => gtk.linkButton({ label: "Link", visited: true, ...props })],
  "selected label": [TYPED, (props) => gtk.label({ label: "Label", selection: [2, 5], ...props })],
  "accelerator label": [ANY, (props) => gtk.accelLabel({ label: "Label", ...props })],
  "cell view": [ANY, (props) => gtk.cellView(props, gtk.textCell({ text: "Cell" }))],
  arrow: [ANY, (props) => gtk.arrow({ arrowType: "down", ...props })],
  image: [STILL, (props) => gtk.image({ stock: "gtk-new", ...props })],
  "button box": [["normal"], (props) => gtk.hbuttonBox(props, gtk.button({ label: "Button" }))],
  "font button": [POINTED, (props) => gtk.fontButton(props)],
  "file chooser button": [POINTED, (props) => gtk.fileChooserButton(props)],
  ruler: [STILL, (props) => gtk.hruler({ upper: 100, position: 30, widthRequest: 100, ...props })],
  calendar: [TYPED, (props) => gtk.calendar({ showWeekNumbers: true, ...props })],
  spinner: [["normal"], (props) => gtk.spinner({ widthRequest: 20, heightRequest: 20, ...props })],
  ...Object.fromEntries(
    (["info", "warning", "question", "error", "other"] as const).map((messageType) => [
      `${messageType} bar`,
      [["normal"], () => gtk.infoBar({ messageType }, text())],
    ]),
  ),
};

export const SAMPLES: ReadonlyMap<string, Sample> = new Map(
  Object.entries(TABLE).map(([id, [states, make]]) => [id, { id, type: make({}).object.type, states, make }]),
);

/** The id for a widget of a class that has no sample. It holds a label if it can. */
export const PLAIN = "plain";
