import { type ObjectSpec, objectSpec, tag } from "../../../../harness/model/object-spec.ts";
import { Dice } from "../../random-trees/dice.ts";
import { BRANCHES, FORKS, headerBar } from "./branches.ts";
import { LEAVES } from "./leaves.ts";
import { child, widget } from "./spec.ts";

const DEEPEST = 3;
const ALIGNS = ["start", "end", "center"];

function commonProps(dice: Dice) {
  return {
    ...dice.maybe(0.2, { halign: dice.pick(ALIGNS) }),
    ...dice.maybe(0.3, { valign: dice.pick([...ALIGNS, "baseline", "baseline"]) }),
    ...dice.maybe(0.12, { hexpand: dice.chance(0.8) }),
    ...dice.maybe(0.12, { vexpand: dice.chance(0.8) }),
    ...dice.maybe(0.2, { [dice.pick(["margin", "margin-start", "margin-right", "margin-top"])]: dice.int(1, 12) }),
    ...dice.maybe(0.08, { "width-request": dice.int(30, 200) }),
    ...dice.maybe(0.08, { "height-request": dice.int(20, 120) }),
    ...dice.maybe(0.06, { sensitive: false }),
    ...dice.maybe(0.04, { visible: false }),
  };
}

function sizeGroup(dice: Dice, ids: readonly string[]): ObjectSpec {
  const members = [...new Set(dice.some(2, 3, () => dice.pick(ids)))].map((name) => tag("widget", { name }));
  return objectSpec("GtkSizeGroup", { mode: dice.pick(["horizontal", "vertical", "both"]) }, [
    tag("widgets", {}, members),
  ]);
}

/** A window or a dialog of nested containers with random packing, and up to two size groups among its leaves. */
export function randomTree(seed: number): ObjectSpec[] {
  const dice = new Dice(seed);
  const leafIds: string[] = [];
  let count = 0;
  const grow = (depth: number): ObjectSpec => {
    const props = { id: `w${count++}`, ...(depth > 0 && commonProps(dice)) };
    if (dice.chance(depth / DEEPEST)) {
      leafIds.push(props.id);
      return dice.pick(LEAVES)(dice, props);
    }
    const all = { ...props, ...dice.maybe(0.3, { "border-width": dice.int(1, 8) }) };
    return dice.pick(depth === 0 ? FORKS : BRANCHES)(dice, all, () => grow(depth + 1));
  };
  const props = {
    id: "window",
    visible: false,
    "border-width": dice.int(0, 8),
    ...dice.maybe(0.15, { resizable: false }),
    ...dice.maybe(0.4, { "default-width": dice.int(200, 600), "default-height": dice.int(150, 400) }),
  };
  const action = () => child(widget("GtkButton", { label: dice.words() }), {}, { role: "action" });
  const titlebar = () =>
    child(
      headerBar(dice, {}, () => grow(DEEPEST)),
      {},
      { role: "titlebar" },
    );
  const root = dice.chance(0.2)
    ? widget("GtkDialog", { ...props, "use-header-bar": dice.int(0, 1), title: dice.words() }, [
        child(widget("GtkBox", {}, [child(grow(0))]), {}, { internal: "vbox" }),
        ...dice.some(1, 2, action),
      ])
    : widget("GtkWindow", props, [...(dice.chance(0.25) ? [titlebar()] : []), child(grow(0))]);
  return [root, ...(leafIds.length > 0 ? dice.some(0, 2, () => sizeGroup(dice, leafIds)) : [])];
}
