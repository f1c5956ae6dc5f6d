// Which image blocks the pixmap engine can choose, and which of their lines it then looks at.
import { remember } from "../../../../base/cache/remember.ts";
import type { DeadReason } from "../../../../model/declarations.ts";
import type { Origin } from "../../../../model/origin.ts";
import { CONDITION_NAMES, CONDITIONS, type ConditionName, type Conditions } from "../../engines/pixmap/conditions.ts";
import type { DeclaredRule } from "../../engines/pixmap/declared-rules.ts";
import type { ImageRule } from "../../engines/pixmap/rule.ts";
import { SLOTS, type Slot } from "../../engines/pixmap/slots.ts";
import { ignoredByEngine } from "./reasons.ts";

interface Drawing {
  /** What the engine knows of a call, besides its function and its detail. */
  readonly known: readonly ConditionName[];
  readonly slots: readonly Slot[];
}

function boxLike(...more: ConditionName[]): Drawing {
  return { known: ["orientation", "direction", ...more], slots: [SLOTS.background, SLOTS.overlay] };
}

const PLAIN = boxLike("state", "shadow");
const LINE: Drawing = { known: ["state", "orientation"], slots: [SLOTS.background] };
const GAPPED: Drawing = {
  known: ["state", "shadow", "gapSide", "orientation"],
  slots: [SLOTS.background, SLOTS.gapStart, SLOTS.gap, SLOTS.gapEnd],
};

const DRAWINGS: Readonly<Record<string, Drawing>> = {
  arrow: boxLike("state", "shadow", "arrow"),
  box: PLAIN,
  box_gap: GAPPED,
  check: PLAIN,
  diamond: PLAIN,
  expander: boxLike("state", "expander"),
  extension: boxLike("state", "shadow", "gapSide"),
  flat_box: PLAIN,
  focus: boxLike(),
  handle: PLAIN,
  hline: LINE,
  option: PLAIN,
  resize_grip: boxLike("state", "edge"),
  shadow: { known: PLAIN.known, slots: [SLOTS.background] },
  shadow_gap: GAPPED,
  slider: PLAIN,
  stepper: boxLike("state", "shadow", "arrow"),
  tab: PLAIN,
  vline: LINE,
};

export function whyNeverChosen({ conditions }: ImageRule): DeadReason | undefined {
  if (conditions.function === undefined) return ignoredByEngine("the block has no function");
  const keyword = CONDITIONS.function.format(conditions.function);
  const drawing = DRAWINGS[conditions.function];
  if (!drawing) return ignoredByEngine(`it draws no ${keyword}`);
  const known = ["function", "detail", ...drawing.known];
  const unknown = CONDITION_NAMES.find((name) => conditions[name] !== undefined && !known.includes(name));
  return unknown && ignoredByEngine(`it knows no ${CONDITIONS[unknown].name} when it draws a ${keyword}`);
}

function deadInSlot(rule: ImageRule, slot: Slot): [Origin, DeadReason][] {
  const because = (options: Slot["fields"], why: string): [Origin, DeadReason][] =>
    options.flatMap((option) => rule.field(option) ?? []).map(({ origin }) => [origin, ignoredByEngine(why)]);
  const { function: drawn = "" } = rule.conditions;
  if (!DRAWINGS[drawn]?.slots.includes(slot)) {
    return because(slot.fields, `a ${CONDITIONS.function.format(drawn)} has no ${slot.file.name}`);
  }
  const modifiers = slot.fields.filter((option) => option !== slot.file);
  if (rule.field(slot.file)?.value.path === undefined) return because(modifiers, `there is no ${slot.file.name}`);
  const isStretched = (slot.stretch && rule.field(slot.stretch)?.value) ?? true;
  return isStretched ? [] : because([slot.border], "an image that is not stretched has no border");
}

/** The lines without effect in a block that the pixmap engine can choose. */
export function deadFields(rule: ImageRule): Map<Origin, DeadReason> {
  const dead = new Map(Object.values(SLOTS).flatMap((slot) => deadInSlot(rule, slot)));
  for (const [{ name }, { origin }] of rule.fields) if (name === "recolorable") dead.set(origin, ignoredByEngine());
  return dead;
}

/** Blocks, in the order that the engine tries them, which can be asked for one that hides another. */
export class BlockIndex {
  /** By the names of the conditions that a block has, then by their values. */
  readonly #shelves = new Map<string, { names: readonly ConditionName[]; blocks: Map<string, DeclaredRule> }>();

  add(block: DeclaredRule): void {
    const { conditions } = block.rule;
    if (conditions.function === undefined) return;
    const names = CONDITION_NAMES.filter((name) => conditions[name] !== undefined);
    const { blocks } = remember(this.#shelves, names.join(), () => ({ names, blocks: new Map() }));
    remember(blocks, JSON.stringify(names.map((name) => conditions[name])), () => block);
  }

  /** A block that applies wherever one with these conditions does. */
  hiding(conditions: Conditions): DeclaredRule | undefined {
    for (const { names, blocks } of this.#shelves.values()) {
      const found = blocks.get(JSON.stringify(names.map((name) => conditions[name])));
      if (found) return found;
    }
    return undefined;
  }
}
