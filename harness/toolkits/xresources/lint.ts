import type { Diagnostic } from "../../base/diagnostics/diagnostic.ts";
import { didYouMean, nearest } from "../../base/diagnostics/suggest.ts";
import { Budget } from "../../base/files/budget.ts";
import { ALL_RESOURCES, FRAME_RESOURCES } from "./catalog.ts";
import type { Entry } from "./database/entry.ts";
import { PROGRAM_CLASS } from "./emacs-defaults.ts";
import { WIDGET_CLASSES } from "./explain.ts";
import type { Resources } from "./load.ts";
import { isUnspecified, refusal, TOOLKIT_COLOR } from "./values/kinds.ts";

/** Checking the spelling of a word takes about as long as this many looks for a file. */
const SPELLING_COST = 10;
const BY_WORD = new Map([
  ...ALL_RESOURCES.toReversed().map((resource) => [resource.className, resource] as const),
  ...ALL_RESOURCES.toReversed().map((resource) => [resource.name, resource] as const),
]);
const FRAME_WORDS = new Set(FRAME_RESOURCES.flatMap(({ name, className }) => [name, className]));
const WIDGET_WORDS = [...[...WIDGET_CLASSES].flat(), "popup_"];
/** Resources of terminals and Athena widgets whose names are a slip away from one of Emacs's. */
const OF_OTHERS = /^(?:scrollBar|scrollColor|cursorColor2|pointerColor2|cursorName|lineSpace|[Ss]crollbar|.{0,7})$/;
const COLOR_WORD = /^(?:color\d+|(?:fore|back)ground|(?:cursor|pointer|border|highlight)Color)$/i;
/** Terminals also take a palette's index, and colours with an opacity. */
const TERMINAL_COLOR = /^(?:\d+$|\[\d+\]|rgba:)/i;

/** A name starts with a small letter and a class with a capital, so only words that start alike are offered. */
function advise(word: string, known: Iterable<string>): string {
  const isClass = (each: string): boolean => /^[A-Z]/.test(each);
  const all = [...known];
  return (
    didYouMean(
      word,
      all.filter((each) => isClass(each) === isClass(word)),
    ) || didYouMean(word, all)
  );
}

function misspelt({ origin }: Entry, word: string, what: string, advice: string): Diagnostic {
  return { rule: "unknown-resource", severity: "warning", message: `"${word}" is not ${what}${advice}`, at: origin.at };
}

/** A line that starts with `*` may be meant for any program, so only a near miss counts there. */
function spellingFaults(entry: Entry, isEmacs: boolean): Diagnostic[] {
  const words = entry.components.map(({ word }) => word);
  const last = words.at(-1) ?? "";
  const widgets = isEmacs && !/^attribute/i.test(last) ? words.slice(1, -1) : [];
  const faults = widgets
    .filter((word) => !WIDGET_WORDS.includes(word) && word.length > 4 && nearest(word, WIDGET_WORDS))
    .map((word) => misspelt(entry, word, "one of Emacs's widgets", advise(word, WIDGET_WORDS)));
  if (BY_WORD.has(last) || /^[Ff]ontset-\d+$/.test(last)) return faults;
  const advice = advise(last, BY_WORD.keys());
  const isOfFrame = isEmacs && words.length === 2 && !entry.components[1]?.loose;
  const isWrong = isOfFrame || (advice !== "" && (isEmacs || !OF_OTHERS.test(last)));
  return isWrong ? [...faults, misspelt(entry, last, "one of Emacs's resources", advice)] : faults;
}

/** Other programs have their own ideas of most values, so theirs are checked only where they are plainly colours. */
function valueFaults(entry: Entry, isEmacs: boolean): Diagnostic[] {
  const { components, value } = entry;
  const last = components.at(-1)?.word ?? "";
  const reachesEmacs = components.length === 1 && FRAME_WORDS.has(last);
  const own = isEmacs || reachesEmacs ? BY_WORD.get(last)?.kind : undefined;
  const kind = own ?? (COLOR_WORD.test(last) && !TERMINAL_COLOR.test(value) ? TOOLKIT_COLOR : undefined);
  return kind && !isUnspecified(entry) && kind.parse(value) === undefined ? [refusal(kind, entry)] : [];
}

/** Bad values and misspelt names. Faults of syntax and missing includes are found while the files are read. */
export function lintResources({ database, programName }: Resources): Diagnostic[] {
  const programs = [programName, PROGRAM_CLASS, "emacs"];
  const budget = new Budget();
  return database.entries.flatMap((entry) => {
    const { word = "", loose = false } = entry.components[0] ?? {};
    const isEmacs = programs.includes(word);
    const isSpelt = isEmacs || loose;
    if (isSpelt) budget.spend("searches", SPELLING_COST * entry.components.length, entry.origin.at);
    const isSlip = !isEmacs && !loose && !/^xemacs$/i.test(word) && nearest(word, programs.slice(1));
    return [
      ...(isSlip ? [misspelt(entry, word, "Emacs's name or class", advise(word, programs))] : []),
      ...(isSpelt ? spellingFaults(entry, isEmacs) : []),
      ...valueFaults(entry, isEmacs),
    ];
  });
}
