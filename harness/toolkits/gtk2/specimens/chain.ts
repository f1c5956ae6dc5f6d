// Reads a pattern as a line of widgets, each inside the one before. Whether the result matches is checked afterwards, on
// the real tree, so this may be wrong but must be a fair guess at what the theme's author had in mind.
import type { PatternRule } from "../rc/sheet.ts";
import { compilePattern } from "../style/pattern.ts";
import { GTK_CLASSES } from "../style/properties.ts";
import { WIDGETS } from "../widgets/classes.ts";
import { APPLICATION_CLASSES, guessClass } from "./applications.ts";
import { canHold, isA } from "./holders.ts";
import { SAMPLES } from "./samples.ts";

export type Pattern = Pick<PatternRule, "type" | "pattern">;

export interface Link {
  /** The class of GTK's that it is, or derives from. */
  readonly base: string;
  /** An application's class. */
  readonly class?: string;
  readonly name?: string;
  /** What `base` rests on. With no clue at all, any sample may stand in. */
  readonly source: "gtk" | "table" | "name" | "nothing";
  /** For one of GTK's: whether a widget of this class would do as well. */
  accepts?(type: string): boolean;
}

export interface Chain {
  readonly links: readonly Link[];
  /** Whether the pattern matches the last link, and whether it matches what is inside that. */
  readonly matchesLast: boolean;
  readonly matchesInside: boolean;
}

/** A name or a `<Class>`, with the stars and dots before it. */
interface Piece {
  readonly gap: string;
  readonly text: string;
}

interface Place {
  readonly mayBeWindow: boolean;
  readonly mustBeWindow: boolean;
  readonly mustHold: boolean;
}

const FILLER: Link = { base: "GtkVBox", source: "gtk" };
/** No real pattern has more names. A longer one is cut, and then does not match. */
const MOST_PIECES = 24;
const ABSTRACT =
  `GObject GInitiallyUnowned GtkObject GtkWidget GtkContainer GtkBin GtkBox GtkButtonBox GtkItem GtkMenuShell
  GtkMisc GtkOldEditable GtkPaned GtkProgress GtkRange GtkRuler GtkScale GtkScrollbar GtkSeparator GtkTooltip`.split(
    /\s+/,
  );
const CONCRETE = GTK_CLASSES.names().filter((type) => !ABSTRACT.includes(type));
/** The classes that we draw, those with a sample first. */
const DRAWN = [
  ...new Set([...[...SAMPLES.values()].map(({ type }) => type), ...CONCRETE.filter((type) => WIDGETS[type])]),
];

function baseOf(type: string): string {
  const parent = APPLICATION_CLASSES.get(type);
  return parent === undefined ? type : baseOf(parent);
}

function fits(base: string, { mayBeWindow, mustBeWindow }: Place): boolean {
  return isA(base, "GtkWindow") ? mayBeWindow : !mustBeWindow && (mayBeWindow || !isA(base, "GtkMenu"));
}

/** The first class that is known, fits its place and is accepted. One that is called `exact` goes before all. */
function knownLink(accepts: (type: string) => boolean, exact: string, place: Place): Link | undefined {
  const holders = place.mustHold ? DRAWN.filter(canHold) : [];
  const named = [exact, `Gtk${exact}`].filter((type) => APPLICATION_CLASSES.has(type) || CONCRETE.includes(type));
  const type = [...named, ...holders, ...DRAWN, ...APPLICATION_CLASSES.keys(), ...CONCRETE].find(
    (each) => accepts(each) && fits(baseOf(each), place),
  );
  if (type === undefined) return undefined;
  if (APPLICATION_CLASSES.has(type)) return { base: baseOf(type), class: type, source: "table" };
  return { base: type, source: "gtk", accepts };
}

function guessedLink(text: string, isName: boolean, place: Place): Link {
  const identity = isName ? { name: text } : { class: text };
  const guess = guessClass(text);
  const isUsable = guess !== undefined && fits(guess, place) && (!place.mustHold || canHold(guess));
  if (isUsable) return { base: guess, source: "name", ...identity };
  return {
    base: place.mustBeWindow ? "GtkWindow" : "GtkEventBox",
    source: place.mustBeWindow ? "name" : "nothing",
    ...identity,
  };
}

function globTest(glob: string): (text: string) => boolean {
  const matches = compilePattern("class", glob);
  return (text) => matches(text, GTK_CLASSES);
}

/** A name that a glob matches. */
function spelt(glob: string): string {
  return glob.replaceAll("*", "").replaceAll("?", "x");
}

function classChain(pattern: string): Chain {
  const test = globTest(pattern);
  const place = { mayBeWindow: true, mustBeWindow: false, mustHold: false };
  const accepts = (type: string): boolean => GTK_CLASSES.ancestry(type).some(test);
  const link = knownLink(accepts, spelt(pattern), place) ?? guessedLink(spelt(pattern), false, place);
  return { links: [link], matchesLast: true, matchesInside: false };
}

/** The link for the first pieces, and their number: `*Xfce*Panel*` is one class, but `*Caja*GtkEntry` is two. */
function nextLink(
  pieces: readonly Piece[],
  ending: string,
  { type }: Pattern,
  at: Omit<Place, "mustHold">,
): [Link, number] {
  const [{ gap, text } = { gap: "", text: "" }] = pieces;
  const placeOf = (count: number): Place => ({ ...at, mustHold: count < pieces.length || ending.includes(".") });
  if (text.startsWith("<")) {
    const name = text.slice(1, -1);
    const accepts = (each: string): boolean => each === name || GTK_CLASSES.isA(each, name);
    return [knownLink(accepts, name, placeOf(1)) ?? guessedLink(name, false, placeOf(1)), 1];
  }
  const joined = pieces.findIndex(
    (piece, index) => index > 0 && (piece.gap.includes(".") || piece.text.startsWith("<")),
  );
  for (let count = joined < 0 ? pieces.length : joined; count > 0; count--) {
    const core = pieces
      .slice(0, count)
      .map((piece) => piece.text)
      .join("*");
    const glob = `${gap.endsWith("*") ? "*" : ""}${core}${(pieces[count]?.gap ?? ending).startsWith("*") ? "*" : ""}`;
    const link = knownLink(globTest(glob), core, placeOf(count));
    if (link) return [link, count];
  }
  const isName = type === "widget" && !/^[A-Z]\w{2,}$/.test(spelt(text));
  return [guessedLink(spelt(text), isName, placeOf(1)), 1];
}

function dotsIn(gap: string): number {
  return gap.split(".").length - 1;
}

function pathChain(rule: Pattern): Chain {
  const name = rule.type === "widget_class" ? /([*.]*)(<[^>]*>|[^*.<]+)/g : /([*.]*)([^*.]+)/g;
  const pieces = [...rule.pattern.matchAll(name)]
    .slice(0, MOST_PIECES)
    .map(([, gap = "", text = ""]) => ({ gap, text }));
  const ending = rule.pattern.slice(rule.pattern.search(/(?<![*.])[*.]*$/));
  const links: Link[] = [];
  for (let index = 0; index < pieces.length; ) {
    const { gap = "" } = pieces[index] ?? {};
    for (let dot = 1; dot < Math.min(dotsIn(gap), MOST_PIECES); dot++) links.push(FILLER);
    const at = { mayBeWindow: links.length === 0, mustBeWindow: index === 0 && gap === "" };
    const [link, count] = nextLink(pieces.slice(index), ending, rule, at);
    // What follows a dot needs a parent. A menu has one of its own.
    const needsParent = index === 0 && gap.includes(".") && isA(link.base, "GtkWindow");
    links.push(needsParent ? { ...link, base: "GtkEventBox" } : link);
    index += count;
  }
  for (let dot = 1; dot < Math.min(dotsIn(ending), MOST_PIECES); dot++) links.push(FILLER);
  if (links.length === 0) links.push({ base: "GtkWindow", source: "gtk" });
  return { links, matchesLast: !ending.includes("."), matchesInside: ending.includes("*") };
}

export function chainOf(rule: Pattern): Chain {
  const chain = rule.type === "class" ? classChain(rule.pattern) : pathChain(rule);
  // What comes after a widget that makes its own children is one of those. Only a combo box's entry can have a name.
  const isEnd = ({ base }: Link, index: number): boolean =>
    !canHold(base) && !(base === "GtkComboBoxEntry" && chain.links[index + 1]?.name !== undefined);
  const end = chain.links.findIndex(isEnd);
  return end < 0 ? chain : { links: chain.links.slice(0, end + 1), matchesLast: true, matchesInside: false };
}
