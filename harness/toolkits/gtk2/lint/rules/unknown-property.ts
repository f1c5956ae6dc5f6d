import { didYouMean } from "../../../../base/diagnostics/suggest.ts";
import type { Budget } from "../../../../base/files/budget.ts";
import type { Finding } from "../../../../model/lint.ts";
import type { Assignment } from "../../rc/sheet.ts";
import { findProperty, GTK_CLASSES, propertyNames } from "../../style/properties.ts";
import { STYLE_PROPERTIES } from "../../style/property-table.ts";
import { SETTINGS } from "../../style/setting-table.ts";
import { specOf } from "../../style/value-spec.ts";
import { finding, type Source } from "../check.ts";

/** Applications and distributions' patches add properties, so only a name that is close to one of GTK's is a fault. */
function misspelling({ name, origin }: Assignment, kind: string, known: readonly string[], budget: Budget): Finding[] {
  budget.spend("searches", known.length, origin.at);
  const advice = didYouMean(name, known);
  return advice ? [finding("unknown-property", `${kind} "${name}"${advice}`, origin.at)] : [];
}

/** GTK looks for `Class::name` no further up than the class that introduces the property. */
function misplacement({ name, origin }: Assignment, owner: string): Finding[] {
  const homes = Object.keys(STYLE_PROPERTIES).filter((type) => specOf(STYLE_PROPERTIES[type], name));
  if (homes.length === 0) return [];
  const message = `${owner}::${name} has no effect: "${name}" is a style property of ${homes.join(", ")}`;
  return [finding("misplaced-property", message, origin.at)];
}

function check(assignment: Assignment, budget: Budget): Finding[] {
  const { owner, name } = assignment;
  if (owner === undefined) {
    return specOf(SETTINGS, name) ? [] : misspelling(assignment, "GTK has no setting", Object.keys(SETTINGS), budget);
  }
  const ancestry = GTK_CLASSES.ancestry(owner);
  if (!GTK_CLASSES.has(owner) || findProperty(ancestry, name)) return [];
  const misplaced = misplacement(assignment, owner);
  if (misplaced.length > 0) return misplaced;
  return misspelling(assignment, `${owner} has no style property`, propertyNames(ancestry), budget);
}

export function unknownProperties({ theme: { sheet }, budget }: Source): Finding[] {
  return sheet.assignments.flatMap((assignment) => check(assignment, budget));
}
