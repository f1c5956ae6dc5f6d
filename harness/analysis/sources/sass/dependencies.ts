// What a declaration of the output depends on. The nearest comes first, since the first edited line is the one to blame.
import { remember } from "../../../base/cache/remember.ts";
import type { Compiled } from "./compile.ts";
import { isControl } from "./statements.ts";
import type { Step } from "./steps.ts";

const knownExtensions = new WeakMap<Compiled, readonly Step[]>();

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

/** For a selector that has come or gone: its rules, and the `@extend`s that may have added to them. */
export function behindSelector(rule: Step, compiled: Compiled, isSettled: (step: Step) => boolean): Step[] {
  const found = new Set(contextsOf(rule));
  const extensions = remember(knownExtensions, compiled, () =>
    compiled.steps.filter(({ statement }) => statement.kind === "@extend"),
  );
  const partsOf = (text: string): string[] => text.match(/[%.#:]?[\w-]+/g) ?? [];
  for (const { statement } of found) {
    const parts = statement.kind === "rule" ? partsOf(statement.head) : [];
    const extending = extensions.filter((each) => parts.includes(partsOf(each.statement.head)[1] ?? ""));
    for (const each of extending.flatMap(contextsOf)) found.add(each);
  }
  return [...new Set([...found, ...closureOf([...found], isSettled)])];
}

/** Whether another variant of the theme may have given this declaration from another line. */
export function isSwitched(step: Step): boolean {
  const conditions = contextsOf(step).filter(({ statement }) => isControl(statement));
  const read = new Set(conditions.flatMap(({ inputs }) => inputs));
  for (const { inputs } of read) for (const input of inputs) read.add(input);
  return [...read].some(({ value, statement }) => value !== undefined || statement.kind === "@use");
}
