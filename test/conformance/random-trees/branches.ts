import * as ui from "../../../harness/app/index.ts";
import { SHADOWS, SIDES } from "../../../harness/toolkits/gtk2/paint/enums.ts";
import type { Dice } from "./dice.ts";
import { list } from "./leaves.ts";

type Child = (pack?: ui.Packing) => ui.WidgetNode;
type Branch = (dice: Dice, props: ui.ContainerProps, child: Child) => ui.WidgetNode;

const POLICIES = ["always", "automatic", "automatic", "never"] as const;
const ATTACHMENTS = [
  [],
  ["fill"],
  ["expand"],
  ["expand", "fill"],
  ["shrink", "fill"],
  ["expand", "shrink", "fill"],
] as const;

const box: Branch = (dice, props, child) => {
  const packing = (): ui.Packing => ({
    expand: dice.chance(),
    fill: dice.chance(0.7),
    padding: dice.pick([0, 0, 1, 4]),
    packType: dice.pick(["start", "start", "end"]),
  });
  const all = { ...props, spacing: dice.int(0, 7), homogeneous: dice.chance(0.15) };
  return dice.pick([ui.hbox, ui.vbox])(all, ...dice.some(2, 4, () => child(packing())));
};

const buttonBox: Branch = (dice, props, child) =>
  dice.pick([ui.hbuttonBox, ui.vbuttonBox])(
    { ...props, spacing: dice.int(0, 7), layoutStyle: dice.pick(["spread", "edge", "start", "end", "center"]) },
    ...dice.some(1, 3, () => child({ secondary: dice.chance(0.25) })),
  );

const table: Branch = (dice, props, child) => {
  const columns = dice.int(1, 3);
  const cell = (index: number): ui.Packing => ({
    leftAttach: index % columns,
    rightAttach: (index % columns) + dice.pick([1, 1, 1, 2]),
    topAttach: Math.floor(index / columns),
    bottomAttach: Math.floor(index / columns) + dice.pick([1, 1, 1, 2]),
    xOptions: dice.pick(ATTACHMENTS),
    yOptions: dice.pick(ATTACHMENTS),
    xPadding: dice.pick([0, 0, 3]),
    yPadding: dice.pick([0, 0, 2]),
  });
  const all = { ...props, rowSpacing: dice.int(0, 6), columnSpacing: dice.int(0, 6), homogeneous: dice.chance(0.15) };
  return ui.table(all, ...dice.some(2, 5, (index) => child(cell(index))));
};

const fixed: Branch = (dice, props, child) =>
  dice.pick([ui.fixed, ui.fixed, ui.layout])(
    props,
    ...dice.some(1, 2, (index) => child({ x: dice.int(0, 40), y: 50 * index + dice.int(0, 10) })),
  );

const alignment: Branch = (dice, props, child) => {
  const fractions = { xalign: dice.align(), yalign: dice.align(), xscale: dice.align(), yscale: dice.align() };
  return ui.alignment({ ...props, ...fractions, leftPadding: dice.int(0, 12), topPadding: dice.int(0, 6) }, child());
};

const frame: Branch = (dice, props, child) => {
  const caption = dice.maybe(0.7, { label: dice.words(), labelXalign: dice.align(), labelYalign: dice.align() });
  const all = { ...props, ...caption, shadowType: dice.pick(SHADOWS) };
  if (dice.chance(0.75)) return ui.frame(all, child());
  return ui.aspectFrame(
    { ...all, xalign: dice.align(), ...dice.maybe(0.5, { ratio: dice.pick([0.7, 1, 2.5]) }) },
    child(),
  );
};

const paned: Branch = (dice, props, child) => {
  const pane = (): ui.WidgetNode => child({ resize: dice.chance(), shrink: dice.chance() });
  return dice.pick([ui.hpaned, ui.vpaned])(
    { ...props, ...dice.maybe(0.4, { position: dice.int(0, 120) }) },
    pane(),
    pane(),
  );
};

const expander: Branch = (dice, props, child) =>
  ui.expander({ ...props, label: dice.words(), expanded: dice.chance(0.8), spacing: dice.int(0, 5) }, child());

const eventBox: Branch = (dice, props, child) => ui.eventBox({ ...props, visibleWindow: dice.chance(0.7) }, child());

const handleBox: Branch = (dice, props, child) =>
  ui.handleBox({ ...props, handlePosition: dice.pick(SIDES), shadowType: dice.pick(SHADOWS) }, child());

const scrolledWindow: Branch = (dice, props, child) =>
  ui.scrolledWindow(
    {
      ...props,
      hscrollbarPolicy: dice.pick(POLICIES),
      vscrollbarPolicy: dice.pick(POLICIES),
      shadowType: dice.pick(SHADOWS),
      ...dice.maybe(0.3, { windowPlacement: dice.pick(["bottom-left", "top-right", "bottom-right"]) }),
    },
    dice.chance(0.2) ? list(dice, {}) : ui.viewport({ shadowType: dice.pick(["none", "in"]) }, child()),
  );

const notebook: Branch = (dice, props, child) => {
  const page = (): ui.NotebookPage => ({
    tab: dice.words(),
    content: child(),
    tabExpand: dice.chance(0.2),
    tabFill: dice.chance(0.8),
    tabPack: dice.pick(["start", "start", "start", "end"]),
  });
  const looks = { tabPos: dice.pick(SIDES), showTabs: dice.chance(0.9), scrollable: dice.chance(0.3) };
  const action = dice.maybe(0.15, { actionEnd: ui.button({ label: "+" }) });
  return ui.notebook({ ...props, ...looks, ...action, homogeneous: dice.chance(0.2) }, ...dice.some(1, 4, page));
};

const infoBar: Branch = (dice, props, child) =>
  ui.infoBar(
    {
      ...props,
      messageType: dice.pick(["info", "warning", "question", "error", "other"]),
      buttons: dice.some(0, 2, () => ui.button({ label: dice.words() })),
    },
    child(),
  );

/** Containers of several children, which make the trees bushy. */
export const FORKS: readonly Branch[] = [box, box, table, paned];

export const BRANCHES: readonly Branch[] = [
  ...FORKS,
  buttonBox,
  fixed,
  alignment,
  frame,
  expander,
  eventBox,
  handleBox,
  scrolledWindow,
  notebook,
  infoBar,
];
