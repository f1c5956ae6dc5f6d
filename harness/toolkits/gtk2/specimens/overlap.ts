// Whether two patterns can match one widget. Almost any two can, if widgets may be nested at will. So the answer is yes only for
// a path that an application could have: the widgets of one pattern, with those of the other put inside them.
import { remember } from "../../../base/cache/remember.ts";
import { Classes } from "../style/classes.ts";
import { compilePattern, type Matcher } from "../style/pattern.ts";
import { GTK_CLASSES } from "../style/properties.ts";
import { isApplicationSheet, sheetFor } from "./applications.ts";
import { chainOf, type Link, type Pattern } from "./chain.ts";
import { canHold, isA } from "./holders.ts";
import { describePattern } from "./tile.ts";
import { withAncestors } from "./tree.ts";

const WINDOW: Link = { base: "GtkWindow", source: "gtk" };
const LABEL: Link = { base: "GtkLabel", source: "gtk" };

type Links = readonly Link[];

interface Known {
  readonly links: Links;
  readonly matches: Matcher;
  /** The classes and names in it that are an application's. */
  readonly ownNames: readonly string[];
  readonly sheet: string;
}

function know(pattern: Pattern): Known {
  const { links } = chainOf(pattern);
  const ownNames = links.flatMap((link) => link.name ?? link.class ?? []);
  const sheet = sheetFor(pattern.pattern, ownNames.length === 0);
  return { links, matches: compilePattern(pattern.type, pattern.pattern), ownNames, sheet };
}

function mayShareApplication(a: Known, b: Known): boolean {
  if (a.ownNames.length === 0 || b.ownNames.length === 0) return true;
  return a.ownNames.some((name) => b.ownNames.includes(name)) || (a.sheet === b.sheet && isApplicationSheet(a.sheet));
}

/** Whether applications commonly put the one inside the other. */
function mayHold({ base: parent }: Link, { base: child }: Link): boolean {
  if (isA(parent, "GtkMenuShell")) return isA(child, "GtkMenuItem");
  if (isA(parent, "GtkButton", "GtkMenuItem")) return isA(child, "GtkMisc", "GtkSeparator", "GtkCellView");
  return canHold(parent) && !isA(child, "GtkWindow", "GtkMenu");
}

/** Undefined unless the first widgets may hold the others. */
function nested(outer: Links | undefined, inner: Links): Links | undefined {
  const [parent, child] = [outer?.at(-1), inner[0]];
  return outer && (!parent || !child || mayHold(parent, child)) ? [...outer, ...inner] : undefined;
}

/** `inner` at each depth of `outer`, with and without the rest of `outer` inside it, and with and without a label at the end. */
function* nestings(outer: Links, inner: Links): Generator<Links> {
  for (let depth = 0; depth <= outer.length; depth++) {
    const start = nested(outer.slice(0, depth), inner);
    for (const links of [start, nested(start, outer.slice(depth))]) {
      for (const whole of [links, nested(links, [LABEL])]) if (whole) yield inWindow(whole);
    }
  }
}

function inWindow(links: Links): Links {
  return isA(links[0]?.base ?? "", "GtkWindow") ? links : [WINDOW, ...links];
}

export class Overlaps {
  readonly #known = new Map<string, Known>();

  /** For two `widget` patterns, or two `widget_class` patterns. */
  between(first: Pattern, second: Pattern): boolean {
    const [a, b] = [this.#of(first), this.#of(second)];
    if (!mayShareApplication(a, b)) return false;
    const own = [...a.links, ...b.links].flatMap((link) => (link.class ? withAncestors(link.class, link.base) : []));
    const classes = own.length === 0 ? GTK_CLASSES : new Classes(Object.fromEntries(own));
    return [...nestings(a.links, b.links), ...nestings(b.links, a.links)].some((links) => {
      const path = links.map((link) => (first.type === "widget" && link.name) || link.class || link.base).join(".");
      return a.matches(path, classes) && b.matches(path, classes);
    });
  }

  #of(pattern: Pattern): Known {
    return remember(this.#known, describePattern(pattern), () => know(pattern));
  }
}
