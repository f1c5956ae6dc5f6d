import { STATES } from "../../../../model/state.ts";
import { ARROWS, EXPANDER_STYLES, ORIENTATIONS, SHADOWS, SIDES } from "../../paint/enums.ts";
import type { EngineOption } from "../../rc/engine-syntax.ts";
import { assignedOption, stringOption } from "../../rc/options.ts";

const DRAWN =
  "arrow box box_gap check diamond expander extension flat_box focus handle hline option resize_grip shadow shadow_gap slider stepper tab vline";
/** Accepted, though GTK 2 never asks the engine for them. */
const NEVER_DRAWN = "cross entry oval polygon ramp string";
const FUNCTIONS = `${DRAWN} ${NEVER_DRAWN}`.split(" ");
const EDGES = ["north-west", "north", "north-east", "west", "east", "south-west", "south", "south-east"];

function toKeyword(nickname: string): string {
  return nickname.toUpperCase().replaceAll("-", "_");
}

function keywordOption(name: string, nicknames: readonly string[]): EngineOption<string> {
  const keywords = nicknames.map(toKeyword);
  return assignedOption(name, (reader) => nicknames[keywords.indexOf(reader.word(keywords))], toKeyword);
}

/** GTK takes any token here, and ignores one that it does not know. */
const functionOption = assignedOption<string>(
  "function",
  (reader) => {
    const { kind, text, at } = reader.next();
    const known = kind === "word" ? FUNCTIONS.find((name) => toKeyword(name) === text) : undefined;
    if (!known) {
      const allowed = DRAWN.split(" ").map(toKeyword).join(", ");
      reader.warn("unknown-image-function", `function = ${text} is ignored; it must be one of ${allowed}`, at);
    }
    return known;
  },
  toKeyword,
);

/** The statements of an `image` block that say when it applies. */
export const CONDITIONS = {
  function: functionOption,
  detail: stringOption("detail"),
  state: keywordOption("state", STATES),
  shadow: keywordOption("shadow", SHADOWS),
  arrow: keywordOption(
    "arrow_direction",
    ARROWS.filter((arrow) => arrow !== "none"),
  ),
  gapSide: keywordOption("gap_side", SIDES),
  expander: keywordOption("expander_style", EXPANDER_STYLES),
  edge: keywordOption("window_edge", EDGES),
  orientation: keywordOption("orientation", ORIENTATIONS),
  direction: keywordOption("direction", ["ltr", "rtl"]),
} as const;

export type ConditionName = keyof typeof CONDITIONS;

export const CONDITION_NAMES = Object.keys(CONDITIONS) as ConditionName[];

/** What a rule asks for, or what is known of a paint call, by GTK's nicknames. */
export type Conditions = { readonly [Name in ConditionName]?: string | undefined };

/**
 * Whether a rule that asks for `wanted` applies to `given`. It does not if it asks about something that is not given.
 * With another rule's conditions as `given`, this tells whether it hides that rule.
 */
export function satisfies(given: Conditions, wanted: Conditions): boolean {
  if (wanted.function === undefined || wanted.function !== given.function) return false;
  return CONDITION_NAMES.every((name) => wanted[name] === undefined || wanted[name] === given[name]);
}

/** Whether one paint call can satisfy both. */
export function areCompatible(a: Conditions, b: Conditions): boolean {
  return CONDITION_NAMES.every((name) => a[name] === undefined || b[name] === undefined || a[name] === b[name]);
}

/** In a gtkrc's words: `BOX "button" PRELIGHT OUT`. */
export function describeConditions(conditions: Conditions): string {
  const given = CONDITION_NAMES.filter((name) => conditions[name] !== undefined);
  return given.map((name) => CONDITIONS[name].format(conditions[name] ?? "")).join(" ");
}
