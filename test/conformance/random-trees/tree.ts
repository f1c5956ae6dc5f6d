import * as ui from "../../../harness/app/index.ts";
import { type ObjectSpec, objectSpec, tag } from "../../../harness/model/object-spec.ts";
import { BRANCHES, FORKS } from "./branches.ts";
import { Dice } from "./dice.ts";
import { LEAVES } from "./leaves.ts";

const DEEPEST = 4;

function commonProps(dice: Dice, id: string, pack: ui.Packing): ui.WidgetProps {
  return {
    id,
    pack,
    ...dice.maybe(0.1, { widthRequest: dice.int(30, 200) }),
    ...dice.maybe(0.1, { heightRequest: dice.int(20, 120) }),
    ...dice.maybe(0.06, { sensitive: false }),
    ...dice.maybe(0.04, { visible: false }),
  };
}

function sizeGroup(dice: Dice, ids: readonly string[]): ObjectSpec {
  const members = [...new Set(dice.some(2, 3, () => dice.pick(ids)))].map((name) => tag("widget", { name }));
  const mode = dice.pick(["horizontal", "vertical", "both"]);
  return objectSpec("GtkSizeGroup", { mode }, [tag("widgets", {}, members)]);
}

/** A window of nested containers with random packing, and up to two size groups among its leaves. */
export function randomTree(seed: number): ObjectSpec[] {
  const dice = new Dice(seed);
  const leafIds: string[] = [];
  let count = 0;
  const grow = (depth: number, pack: ui.Packing = {}): ui.WidgetNode => {
    const id = `w${count++}`;
    const props = commonProps(dice, id, pack);
    if (dice.chance(depth / DEEPEST)) {
      leafIds.push(id);
      return dice.pick(LEAVES)(dice, props);
    }
    const all = { ...(depth > 0 && props), ...dice.maybe(0.4, { borderWidth: dice.int(1, 8) }) };
    return dice.pick(depth === 0 ? FORKS : BRANCHES)(dice, all, (packing) => grow(depth + 1, packing));
  };
  const size = dice.maybe(0.4, { defaultWidth: dice.int(200, 600), defaultHeight: dice.int(150, 400) });
  const root = dice.chance(0.15)
    ? ui.dialog({ ...size, hasSeparator: dice.chance(), buttons: [ui.button({ stock: "gtk-close" })] }, grow(0))
    : ui.window({ ...size, borderWidth: dice.int(0, 8) }, grow(0));
  return [root.object, ...dice.some(0, 2, () => sizeGroup(dice, leafIds))];
}
