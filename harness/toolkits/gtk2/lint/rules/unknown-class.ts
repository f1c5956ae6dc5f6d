import { remember } from "../../../../base/cache/remember.ts";
import type { Position } from "../../../../base/diagnostics/diagnostic.ts";
import { nearest } from "../../../../base/diagnostics/suggest.ts";
import type { Finding } from "../../../../model/lint.ts";
import { IMPLEMENTERS } from "../../style/class-table.ts";
import { compilePattern } from "../../style/pattern.ts";
import { GTK_CLASSES } from "../../style/properties.ts";
import { finding, type Source } from "../check.ts";

const KNOWN = [...GTK_CLASSES.names(), ...Object.keys(IMPLEMENTERS)];

/** Classes of applications, of other libraries and of older GTKs whose names come close to one of GTK 2's. */
const NEIGHBOURS = new Set("GtkSCTree GtkSHRuler GtkSText GtkTooltips GtkXText".split(" "));

/** Two edits turn a shorter name into too many that applications use. */
const LONG_NAME = 11;

/** A name that starts like GTK's, with the wildcard that may follow it. */
const NAME = /(?<![a-z\d_-])(gtk[a-z]+)(?![a-z\d_-])([*?])?/gi;

/** What a name was meant to be. One that is far from all of GTK's is an application's own. */
function correction(name: string, isStem: boolean): string | undefined {
  const matches = compilePattern("class", isStem ? `${name}*` : name);
  if (NEIGHBOURS.has(name) || KNOWN.some((known) => matches(known, GTK_CLASSES))) return undefined;
  return nearest(name, KNOWN, name.length < LONG_NAME ? 1 : 2);
}

export function unknownClasses({ theme: { sheet }, budget }: Source): Finding[] {
  const corrections = new Map<string, string>();
  const check = (text: string, at: Position): Finding[] =>
    [...text.matchAll(NAME)].flatMap(([whole, name = "", wildcard]) => {
      if (!corrections.has(whole)) budget.spend("searches", KNOWN.length, at);
      const meant = remember(corrections, whole, () => correction(name, wildcard !== undefined) ?? "");
      return meant ? [finding("unknown-class", `GTK has no class "${name}"; did you mean "${meant}"?`, at)] : [];
    });
  return [
    ...[...sheet.styleRules, ...sheet.bindingRules].flatMap(({ pattern, origin }) => check(pattern, origin.at)),
    ...sheet.assignments.flatMap(({ owner = "", origin }) => check(owner, origin.at)),
  ];
}
