// A source map would tell where a declaration was written, but not which variables, branches and includes led to it. So the
// Sass that themeshot compiles for itself gets a call before each statement, which notes that the statement ran.
import { simpleSelectorsIn } from "./references.ts";
import { assignedBy, isAtTop, isCallable, type Statement } from "./statements.ts";

/** Takes a statement's number, and returns that of the step: its place among all that have run. */
export const NOTE_STEP = "themeshot-step";
/** Takes an assignment's variable, once it is set. */
export const NOTE_VALUE = "themeshot-value";

/** In the output, a property or the name of a `@define-color` begins with its step. */
const STEP_IN_NAME = /step(\d+)__/g;
/** Stands for a value that Dart Sass cannot compute. It is a colour, since most such values are. */
const UNKNOWN_VALUE = "#f0f";

type Replacement = readonly [start: number, end: number, text: string];

/** A name of the output as it was written, and the step that gave it. */
export function splitStep(marked: string): { readonly name: string; readonly step: number | undefined } {
  const step = [...marked.matchAll(STEP_IN_NAME)].at(-1)?.[1];
  return { name: marked.replace(STEP_IN_NAME, ""), step: step === undefined ? undefined : Number(step) };
}

/** An assignment is the only statement that may stand anywhere. */
function call(name: string, argument: string | number): string {
  return `$-themeshot: ${name}(${argument});`;
}

/** What takes the place of a statement that Dart Sass refuses, so that the others still run. */
function standInFor({ kind, head }: Statement): string {
  if (kind === "assignment") return `${head.slice(0, head.indexOf(":"))}: ${UNKNOWN_VALUE}`;
  if (kind === "@if") return "@if false {}";
  if (kind === "@else") return "@else if false {}";
  return kind === "@return" ? `@return ${UNKNOWN_VALUE}` : "";
}

function notesFor(statement: Statement, id: number): Replacement[] {
  const { kind, head, start, inside, end } = statement;
  const insert = (offset: number, text: string): Replacement => [offset, offset, text];
  const [note, inName] = [call(NOTE_STEP, id), `step#{${NOTE_STEP}(${id})}__`];
  if (kind === "@else") return [];
  // Even an empty loop takes steps, so that one which does not end is stopped.
  if (/^@(?:for|while)$/.test(kind) && inside !== undefined) return [insert(start, note), insert(inside, note)];
  if (kind === "@extend" && !head.includes("#{")) {
    // Dart Sass refuses a compound selector here. sassc extends each of its parts.
    const breaks = head.replace(/./g, "");
    return [[start, end, `${note}@extend ${simpleSelectorsIn(head).join(", ")} !optional${breaks}`]];
  }
  if (isCallable(statement)) return inside === undefined ? [] : [insert(inside, note)];
  if (kind === "declaration" && !head.startsWith("--")) return [insert(start, inName)];
  if (kind === "@define-color") return [insert(start + (/^\S+\s*/.exec(head)?.[0].length ?? 0), inName)];
  if (kind === "assignment" && head.startsWith("$") && isAtTop(statement)) {
    return [insert(start, note), insert(end, `;${call(NOTE_VALUE, assignedBy(statement))}`)];
  }
  return [insert(start, note)];
}

/** The text with its notes. No line moves. Statements are numbered from `firstId`. */
export function instrument(
  text: string,
  statements: readonly Statement[],
  firstId: number,
  refused: ReadonlySet<Statement>,
): string {
  const replacements = statements.flatMap((statement, index): Replacement[] => {
    const { start, end } = statement;
    if (!refused.has(statement)) return notesFor(statement, firstId + index);
    const note = statement.kind === "@else" ? "" : call(NOTE_STEP, firstId + index);
    return [[start, end, note + standInFor(statement) + text.slice(start, end).replace(/./g, "")]];
  });
  let [result, done] = ["", 0];
  for (const [start, end, replacement] of replacements) {
    if (start < done) continue; // It lies in a block that was replaced.
    [result, done] = [result + text.slice(done, start) + replacement, end];
  }
  return result + text.slice(done);
}
