// What a declaration of the output depends on. The nearest comes first, since the first edited line is the one to blame.
import { remember } from "../../../base/cache/remember.ts";
import type { Compiled } from "./compile.ts";
import { simpleSelectorsIn } from "./references.ts";
import { isControl } from "./statements.ts";
import type { Step } from "./steps.ts";

/** An `@extend` that ran, with the parts of the selector that it names and of those that it stands in. */
interface Extension {
  readonly step: Step;
  readonly targets: readonly string[];
  readonly parts: readonly string[];
}

const knownExtensions = new WeakMap<Compiled, readonly Extension[]>();

/** A step and all that made it run, the innermost first. */
function contextsOf(step: Step | undefined): Step[] {
  return step ? [step, ...contextsOf(step.context)] : [];
}

/** The rule that gave a declaration its selector. */
export function ruleOf(step: Step): Step | undefined {
  return contextsOf(step).find(({ statement }) => statement.kind === "rule" && !statement.head.endsWith(":"));
}

/** The steps that gave these their values, and then those that decided which of all of them ran. */
function closureOf(starts: readonly Step[], isSettled: (step: Step) => boolean): Set<Step> {
  const found = new Set<Step>();
  for (let next = starts; next.length > 0; ) {
    const fresh = new Set(next.filter((step) => !found.has(step)));
    for (const { inputs } of fresh)
      for (const input of inputs) if (!found.has(input) && !isSettled(input)) fresh.add(input);
    for (const step of fresh) found.add(step);
    next = [...fresh].flatMap(({ context }) => context ?? []);
  }
  return found;
}

/** For a value that has changed. A step that `isSettled` is known to give what it gave before. */
export function behindValue(step: Step, isSettled: (step: Step) => boolean): Step[] {
  return [...closureOf([step], isSettled)].filter(({ statement }) => statement.kind !== "rule");
}

/** The parts of the selectors of a step's rules. */
function partsAround(step: Step): string[] {
  return contextsOf(step).flatMap(({ statement: { kind, head } }) => (kind === "rule" ? simpleSelectorsIn(head) : []));
}

function extensionsIn(compiled: Compiled): readonly Extension[] {
  return remember(knownExtensions, compiled, () =>
    compiled.steps
      .filter(({ statement }) => statement.kind === "@extend")
      .map((step) => ({ step, targets: simpleSelectorsIn(step.statement.head), parts: partsAround(step) })),
  );
}

/** The `@extend`s whose own selector is all part of this one. Compilers differ in which such selectors they keep. */
export function extendingInto(selector: string, compiled: Compiled): Step[] {
  const own = simpleSelectorsIn(selector);
  return extensionsIn(compiled)
    .filter(({ parts }) => parts.length > 0 && parts.every((part) => own.includes(part)))
    .map(({ step }) => step);
}

/** For a selector that has come or gone: its rules, and the `@extend`s that may have given it, the likeliest first. */
export function behindSelector(
  rule: Step,
  selector: string,
  compiled: Compiled,
  isSettled: (step: Step) => boolean,
): Step[] {
  const own = simpleSelectorsIn(selector);
  const extensions = extensionsIn(compiled);
  const reached = new Set(partsAround(rule));
  const reaching = new Set<Extension>();
  for (const part of reached) {
    for (const each of extensions.filter(({ targets }) => targets.includes(part))) {
      reaching.add(each);
      for (const next of each.parts) reached.add(next);
    }
  }
  // An extension puts parts of its own rule's selector into the one that it gives.
  const shared = ({ parts }: Extension): number => own.filter((part) => parts.includes(part)).length;
  const likely = [...reaching].filter((each) => shared(each) > 0 || own.length === 0 || each.parts[0]?.startsWith("%"));
  const found = new Set(
    [rule, ...likely.sort((a, b) => shared(b) - shared(a)).map(({ step }) => step)].flatMap(contextsOf),
  );
  return [...new Set([...found, ...closureOf([...found], isSettled)])];
}

/** Whether another variant of the theme may have given this declaration from another line. */
export function isSwitched(step: Step): boolean {
  const conditions = contextsOf(step).filter(({ statement }) => isControl(statement));
  const read = new Set(conditions.flatMap(({ inputs }) => inputs));
  for (const { inputs } of read) for (const input of inputs) read.add(input);
  return [...read].some(({ value, statement }) => value !== undefined || statement.kind === "@use");
}
