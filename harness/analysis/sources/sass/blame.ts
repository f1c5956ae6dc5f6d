// Finds the edited line of Sass behind a difference in the CSS.
import { remember } from "../../../base/cache/remember.ts";
import type { Edit } from "../../../model/source-map.ts";
import { type Compiled, compile } from "./compile.ts";
import { normalized } from "./declarations.ts";
import { behindSelector, behindValue, extendingInto, ruleOf } from "./dependencies.ts";
import type { EditedLine, PastSass } from "./past.ts";
import type { Statement } from "./statements.ts";
import type { Step } from "./steps.ts";
import { isSameValue } from "./values.ts";

/** An edited line, and the statement that it is part of. */
export interface Culprit extends EditedLine {
  readonly statement: Statement;
}

type Side = "today" | "former";
type IsSettled = (step: Step) => boolean;

const NOTHING_SETTLED: IsSettled = () => false;

/** Equal for two assignments of one variable in one file that come to the same value. */
function outcomeOf({ statement: { at, head }, value }: Step): string {
  return `${at.file}\n${head.slice(0, head.indexOf(":"))}\n${value}`;
}

/** Blames the differences in one style sheet. */
export class SassBlame {
  readonly #today: Compiled;
  readonly #past: PastSass;
  readonly #outcomes = new Map<Compiled, ReadonlySet<string>>();
  #former: Compiled | false | undefined;

  constructor(today: Compiled, past: PastSass) {
    this.#today = today;
    this.#past = past;
  }

  /** What the entry compiled to before. That takes as long again, so it is asked only where today's steps do not tell. */
  get former(): Compiled | undefined {
    this.#former ??= (this.#past.isWhole && this.hasEdits && compile(this.#today.entry, this.#past)) || false;
    return this.#former || undefined;
  }

  get hasEdits(): boolean {
    const edits = [...this.#today.files.values()].map(({ source }) => this.#past.editsIn(source));
    return edits.some(({ today, former }) => today.size + former.size > 0);
  }

  /** `step` gave today's declaration or selector. There is none for one that is gone. */
  culpritOf(edit: Edit, step: Step | undefined): Culprit | undefined {
    if (!this.hasEdits) return undefined;
    const { isSelector, before, after, style = "" } = edit;
    const isValue = before !== "" && after !== "" && !isSelector;
    const selectorFor = (own: string): string | undefined => (isValue ? undefined : isSelector ? own : style);
    const today = step && this.nearest(step, "today", selectorFor(after));
    if (today) return today;
    return this.#formerSteps(edit).reduce<Culprit | undefined>(
      (found, each) => found ?? this.nearest(each, "former", selectorFor(before)),
      undefined,
    );
  }

  /** The nearest edit that a step depends on: for its value or, given a selector, for being there under that one. */
  nearest(step: Step, side: Side, selector?: string): Culprit | undefined {
    const compiled = (side === "today" ? this.#today : this.former) ?? this.#today;
    const edits = (isSettled: IsSettled): Culprit[] => {
      const rule = selector === undefined ? undefined : ruleOf(step);
      const values = rule === step ? [] : behindValue(step, isSettled);
      const selectors = rule ? behindSelector(rule, selector ?? "", compiled, isSettled) : [];
      return this.#editsAmong([step, ...selectors, ...values], side);
    };
    const all = edits(NOTHING_SETTLED);
    const [first] = all;
    if (all.length < 2 || first?.statement === step.statement) return first;
    // Of several edited variables, some may have changed only for another variant, as in `if($dark, …, …)`.
    const other = side === "today" ? this.former : this.#today;
    const outcomes =
      other && remember(this.#outcomes, other, () => new Set(other.steps.filter(hasValue).map(outcomeOf)));
    return edits((each) => hasValue(each) && outcomes?.has(outcomeOf(each)) === true)[0];
  }

  #editsAmong(steps: readonly Step[], side: Side): Culprit[] {
    const statements = [...new Set(steps.flatMap(({ statement }) => [statement, ...statement.branches]))];
    return statements.flatMap((statement) => {
      const edits = this.#past.editsIn(statement.at.file)[side];
      const own = statement.lines.flatMap((line) => edits.get(line) ?? []);
      // Of the lines of a map, the one whose key is asked for.
      const isAsked = ({ before, after }: EditedLine): boolean => {
        const key = /^["']?([\w-]+)["']?\s*:/.exec(after || before)?.[1] ?? "";
        return statements.some((each) => each !== statement && each.head.match(/[\w-]+/g)?.includes(key));
      };
      const line = (own.length > 1 && own.find(isAsked)) || own[0];
      return line ? [{ statement, ...line }] : [];
    });
  }

  /** The steps that used to give what has changed or is gone, the one that won first. */
  #formerSteps({ property, before, style = "", isSelector }: Edit): Step[] {
    const former = before === "" ? undefined : this.former;
    const selector = normalized(isSelector ? before : style);
    const given = former?.declarations.filter(({ selectors }) => selectors.includes(selector)) ?? [];
    if (former && given.length === 0) {
      const isEdited = ({ statement: { at } }: Step): boolean => this.#past.editsIn(at.file).former.has(at.line);
      return extendingInto(isSelector ? before : style, former).filter(isEdited);
    }
    const named = given.filter((each) => isSelector || each.property === property);
    const same = named.filter(({ value }) => isSameValue(value, before));
    const steps = (same.length > 0 ? same : named).flatMap(({ step }) => former?.steps[step ?? -1] ?? []).reverse();
    return isSelector ? [...steps.flatMap((step) => ruleOf(step) ?? []), ...steps] : steps;
  }
}

function hasValue({ value }: Step): boolean {
  return value !== undefined;
}
