// Reasons for the lines of styles that no rule leads to: those that were replaced as the files were read, or left unattached.
import type { DeadReason } from "../../../../model/declarations.ts";
import type { Origin } from "../../../../model/origin.ts";
import type { RcStyle } from "../../rc/rc-style.ts";
import type { Sheet } from "../../rc/sheet.ts";
import { isEngineLine, parentLines } from "../carriers.ts";
import { BRINGS_NOTHING, NEVER_ATTACHED, NOT_INHERITED, overriddenBy, UNNAMED_COLOR } from "./reasons.ts";
import type { Verdicts } from "./verdicts.ts";

/** The line that a style ends up with for what `origin` sets. Engine blocks are left to the caller. */
function finalLine(style: RcStyle, { property }: Origin): Origin | undefined {
  if (/^font(?:set|_name)?$/.test(property)) return style.font?.origin;
  const stockId = /^stock\[(".*")\]$/.exec(property)?.[1];
  if (stockId) return [...style.stocks].map((table) => table.get(JSON.parse(stockId))).find(Boolean)?.origin;
  const { colors, thickness, pixmaps, properties } = style;
  return [colors, thickness, pixmaps, properties].map((table) => table.get(property)).find(Boolean)?.origin;
}

/** For each style that is attached or has an attached heir, one of those. */
function attachedHeirs(sheet: Sheet, attached: ReadonlySet<string>): Map<string | undefined, RcStyle> {
  const styles = [...attached].flatMap((name) => sheet.styles.get(name) ?? []);
  const heirs = new Map<string | undefined, RcStyle>(styles.map((style) => [style.name, style]));
  for (const style of styles) {
    for (const { text } of parentLines(style, sheet)) {
      if (heirs.has(JSON.parse(text))) break;
      heirs.set(JSON.parse(text), style);
    }
  }
  return heirs;
}

function symbolicColors({ styles }: Sheet): Set<Origin | undefined> {
  const colors = new Set<Origin | undefined>();
  for (const { symbolic } of styles.values()) {
    const [own = []] = symbolic;
    for (const [, last] of own)
      for (let each: typeof last | undefined = last; each; each = each.replaces) colors.add(each.origin);
  }
  return colors;
}

/** Why a line does not reach `heir`, which is its own style or is derived from that. */
function whyLost(origin: Origin, heir: RcStyle): DeadReason | undefined {
  const winner = finalLine(heir, origin);
  if (winner) return winner === origin ? undefined : overriddenBy(winner);
  // What is left is a part of an engine's block, or a value that a second declaration with a parent has wiped.
  if (/\[|::|thickness$/.test(origin.property)) return undefined;
  if (heir.name !== origin.style) return NOT_INHERITED;
  const option = isEngineLine(origin) ? undefined : heir.engine?.options.get(origin.property)?.origin;
  return heir.engine && overriddenBy(option ?? heir.engine.origin);
}

/** `attached` names the styles of the rules that can match. */
export function judgeUnheld(sheet: Sheet, attached: ReadonlySet<string>, verdicts: Verdicts): void {
  const heirs = attachedHeirs(sheet, attached);
  const colors = symbolicColors(sheet);
  const borrowers = new Set<string | undefined>();
  for (const origin of sheet.declarations) {
    if (origin.uses?.some(({ style }) => style !== undefined && style !== origin.style)) borrowers.add(origin.style);
    if (origin.style === undefined || verdicts.isLive(origin)) continue;
    const heir = heirs.get(origin.style);
    const why = colors.has(origin) ? UNNAMED_COLOR : heir ? whyLost(origin, heir) : NEVER_ATTACHED;
    if (why) verdicts.explain(origin, why);
  }
  for (const { name, at, parent } of sheet.styles.values()) {
    // In a second declaration, a parent also wipes the style's colours. And without it, a borrowed colour is an error.
    const isPlain = at?.file === parent?.at.file && at?.line === parent?.at.line && !borrowers.has(name);
    if (!heirs.has(name)) verdicts.explain(parent, NEVER_ATTACHED);
    else if (isPlain) verdicts.explain(parent, BRINGS_NOTHING);
  }
}
