import { isAbsolute } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { lineOf, loserOf } from "../../model/explained-line.ts";
import type { ResourceExplanation } from "../../model/explanation.ts";
import { ALL_RESOURCES, capitalized, FRAME_RESOURCES } from "./catalog.ts";
import { MOST_LEVELS } from "./database/entry.ts";
import { advantage, type Level } from "./database/match.ts";
import { PROGRAM_CLASS, runningDatabase } from "./emacs-defaults.ts";
import type { Resources } from "./load.ts";

/** The classes of a Lucid Emacs's widgets, by name. */
export const WIDGET_CLASSES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    pane: "Paned",
    menubar: "XlwMenu",
    menu: "OverrideShell",
    popup: "XlwMenu",
    dialog: "TransientShell",
    verticalScrollBar: "Scrollbar",
    horizontalScrollBar: "Scrollbar",
  }),
);

function usualClasses(names: readonly string[], programName: string): string[] {
  return names.map((name, index) => {
    if (name === programName) return index === 0 ? PROGRAM_CLASS : "EmacsFrame";
    if (names[index + 1]?.startsWith("attribute")) return "Face";
    const resource = index === names.length - 1 ? ALL_RESOURCES.find((each) => each.name === name) : undefined;
    return resource?.className ?? WIDGET_CLASSES.get(name) ?? capitalized(name);
  });
}

function split(flag: string, text: string): string[] {
  const words = text.split(".");
  if (words.length > MOST_LEVELS) throw new InputError(`${flag} has more than ${MOST_LEVELS} parts`);
  if (words.every((word) => /^[^*?]+$/.test(word))) return words;
  throw new InputError(`${flag} is "${text}", but must be words joined by ".", with no "*" or "?"`);
}

/** Without `className`, each level has the class that it has in a Lucid Emacs. */
export function pathOf({ programName }: Resources, name: string, className: string | undefined): Level[] {
  const names = split("--resource", name);
  const classes = className === undefined ? usualClasses(names, programName) : split("--class", className);
  if (classes.length === names.length) return names.map((word, index) => [word, classes[index] ?? word]);
  throw new InputError(
    `--resource has ${names.length} parts and --class ${classes.length}, but they must have as many`,
  );
}

function noteOn(resources: Resources, path: readonly Level[]): string | undefined {
  const { origin } = runningDatabase(resources, "lucid").find(path) ?? {};
  if (!origin || origin === resources.database.find(path)?.origin) return undefined;
  return `a Lucid Emacs uses ${isAbsolute(origin.at.file) ? "the menu face's" : "its own"} ${origin.property}: ${origin.text}`;
}

export function explainResource(resources: Resources, path: readonly Level[]): ResourceExplanation {
  const [best, ...others] = resources.database.matches(path);
  return {
    resource: path.map(([name]) => name).join("."),
    class: path.map(([, className]) => className).join("."),
    value: best?.entry.value ?? null,
    winner: best ? lineOf(best.entry.origin) : null,
    losers: others.map(({ entry, fit }) =>
      loserOf(entry.origin, undefined, advantage(best?.fit ?? fit, fit, path) ?? "a later line sets the same"),
    ),
    note: noteOn(resources, path),
  };
}

/** Every resource of the frame, whether or not it shows in a picture. */
export function explainFrame(resources: Resources): ResourceExplanation[] {
  const program: Level = [resources.programName, PROGRAM_CLASS];
  return FRAME_RESOURCES.map(({ name, className }) => explainResource(resources, [program, [name, className]]));
}
