import * as ui from "../../../harness/app/index.ts";
import { SHADOWS, SIDES } from "../../../harness/toolkits/gtk2/paint/enums.ts";
import type { Dice } from "./dice.ts";

type Leaf = (dice: Dice, props: ui.WidgetProps) => ui.WidgetNode;

const PARAGRAPH = "A theme decides how much room each widget takes, and this text is long enough to wrap.";

function toggle(dice: Dice): ui.ToggleButtonProps {
  return { label: dice.words(), active: dice.chance() };
}

function scale(dice: Dice): ui.ScaleProps {
  return { value: dice.int(0, 100), drawValue: dice.chance(), valuePos: dice.pick(SIDES) };
}

/** Without the scene API's marks, as a GtkBuilder file would have it. */
export function list(dice: Dice, props: ui.WidgetProps): ui.WidgetNode {
  const view = ui.treeView({ ...props, rows: dice.some(1, 3, () => [dice.words()]) }, ui.column({ title: "Name" }));
  return { ...view, object: { ...view.object, tags: [] } };
}

export const LEAVES: readonly Leaf[] = [
  (dice, props) => ui.label({ ...props, label: dice.words(), xalign: dice.align(), yalign: dice.align() }),
  (dice, props) => ui.label({ ...props, label: dice.words(), xpad: dice.int(0, 5), ypad: dice.int(0, 5) }),
  (dice, props) => ui.label({ ...props, label: PARAGRAPH, ...dice.pick([{ wrap: true }, { ellipsize: "end" }]) }),
  (dice, props) => ui.button({ ...props, label: dice.words(), canDefault: dice.chance(0.3) }),
  (dice, props) => ui.button({ ...props, stock: dice.pick(["gtk-ok", "gtk-cancel", "gtk-open"]) }),
  (dice, props) => ui.toggleButton({ ...props, ...toggle(dice) }),
  (dice, props) => ui.checkButton({ ...props, ...toggle(dice) }),
  (dice, props) => ui.radioButton({ ...props, ...toggle(dice) }),
  (dice, props) => dice.pick([ui.hseparator, ui.vseparator])(props),
  (dice, props) => ui.image({ ...props, stock: "gtk-save", size: dice.pick(["gtk-menu", "gtk-dnd"]) }),
  (dice, props) => ui.entry({ ...props, text: dice.words(), widthChars: dice.int(3, 12), hasFrame: dice.chance(0.8) }),
  (dice, props) => ui.spinButton({ ...props, value: dice.int(0, 100) }),
  (dice, props) => dice.pick([ui.hscale, ui.vscale])({ ...props, ...scale(dice) }),
  (dice, props) => dice.pick([ui.hscrollbar, ui.vscrollbar])({ ...props, value: dice.int(0, 75) }),
  (dice, props) => ui.progressBar({ ...props, fraction: dice.align(), ...dice.maybe(0.5, { text: dice.words() }) }),
  (dice, props) => ui.arrow({ ...props, arrowType: dice.pick(["up", "down", "left"]), shadowType: dice.pick(SHADOWS) }),
  (_, props) => ui.statusbar({ ...props, hasResizeGrip: false }),
  (dice, props) => ui.menuBar(props, ...dice.some(1, 3, () => ui.menuItem({ label: dice.words() }))),
  (dice, props) =>
    ui.toolbar({ ...props, showArrow: false }, ...dice.some(1, 3, () => ui.toolButton({ stock: "gtk-open" }))),
  (dice, props) => dice.pick([ui.comboBoxText, ui.comboBoxEntry])({ ...props, items: [dice.words()], active: 0 }),
  list,
  (dice, props) => ui.textView({ ...props, text: dice.words() }),
];
