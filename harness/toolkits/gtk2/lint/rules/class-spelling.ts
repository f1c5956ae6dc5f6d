// No table knows every application's classes, but a theme that spells one in two ways has got one of them wrong.
import { remember } from "../../../../base/cache/remember.ts";
import type { Position } from "../../../../base/diagnostics/diagnostic.ts";
import { formatPosition } from "../../../../base/diagnostics/format.ts";
import { nearest } from "../../../../base/diagnostics/suggest.ts";
import type { Finding } from "../../../../model/lint.ts";
import type { Sheet } from "../../rc/sheet.ts";
import { APPLICATION_CLASSES } from "../../specimens/applications.ts";
import { GTK_CLASSES } from "../../style/properties.ts";
import { finding, type Source } from "../check.ts";

/** Two or more capitalized words in one. Anything else may be a widget's name, or a piece that a pattern picks on purpose. */
const CLASS_NAME = /(?<![\w-])[A-Z]+[a-z]+[A-Z][A-Za-z]*(?![\w-])/g;
/** Shorter names that are one letter apart are often both real. */
const LONG_NAME = 9;
/** Each name is compared with each. */
const MOST_NAMES = 1000;

interface Spelling {
  readonly name: string;
  readonly places: Position[];
  /** Whether it stands somewhere with no wildcard after it. */
  isWhole: boolean;
}

/** With Pidgin's and Evolution's text views, which themes name only before `::`. */
function isKnown({ name }: Spelling): boolean {
  return APPLICATION_CLASSES.has(name) || name === "GtkIMHtml" || name === "GtkHTML";
}

/** The likelier to be right comes first: a known class, the more frequent, one in a pattern, the earlier. */
function spellingsIn({ styleRules, bindingRules, assignments }: Sheet): Spelling[] {
  const texts = [
    ...[...styleRules, ...bindingRules].map(({ pattern, origin }) => ({ text: pattern, at: origin.at })),
    ...assignments.map(({ owner = "", origin }) => ({ text: owner, at: origin.at })),
  ];
  const spellings = new Map<string, Spelling>();
  for (const { text, at } of texts) {
    for (const { 0: name, index } of text.matchAll(CLASS_NAME)) {
      if (GTK_CLASSES.has(name)) continue;
      const spelling = remember(spellings, name, () => ({ name, places: [], isWhole: false }));
      spelling.places.push(at);
      spelling.isWhole ||= !/[*?]/.test(text[index + name.length] ?? "");
    }
  }
  return [...spellings.values()]
    .sort((a, b) => Number(isKnown(b)) - Number(isKnown(a)) || b.places.length - a.places.length)
    .slice(0, MOST_NAMES);
}

function capitalsOf(name: string): string {
  return name.replace(/[a-z]/g, "");
}

function areOneClass(a: Spelling, b: Spelling): boolean {
  if (isKnown(a) && isKnown(b)) return false;
  if (a.name.toLowerCase() === b.name.toLowerCase()) return true;
  if (Math.min(a.name.length, b.name.length) < LONG_NAME || !nearest(a.name, [b.name], 1)) return false;
  // Another capital makes another word: PanelHBox and PanelVBox, or GeditWindow and XeditWindow.
  if (capitalsOf(a.name) !== capitalsOf(b.name)) return false;
  const [short, long] = a.name.length < b.name.length ? [a, b] : [b, a];
  return !long.name.startsWith(short.name) || (short.isWhole && long.name !== `${short.name}s`);
}

export function classSpellings({ theme: { sheet } }: Source): Finding[] {
  return spellingsIn(sheet).flatMap((spelling, index, all) => {
    const usual = all.slice(0, index).find((other) => areOneClass(spelling, other));
    const [there] = usual?.places ?? [];
    if (!usual || !there) return [];
    const message = `the theme spells the class "${spelling.name}" otherwise elsewhere: "${usual.name}" at ${formatPosition(there)}`;
    return spelling.places.map((at) => finding("unknown-class", message, at));
  });
}
