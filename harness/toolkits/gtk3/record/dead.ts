import { remember } from "../../../base/cache/remember.ts";
import type { DeadReason } from "../../../model/declarations.ts";
import { INVISIBLE } from "../css/longhands.ts";
import type { Declaration, Sheet, StyleDeclaration, WidgetDeclaration } from "../css/sheet.ts";
import { properName } from "../theme/widget-properties.ts";

const NOT_IN_PICTURES: DeadReason = { kind: "not-in-pictures", message: "shows in no still picture" };

function overriddenBy({ name }: Declaration): DeadReason {
  return { kind: "overridden", message: "always overridden by", by: name.at };
}

/** The reason that holds wherever the declaration stands. An unknown class may be an application's own. */
function ownReason(declaration: StyleDeclaration | WidgetDeclaration): DeadReason | undefined {
  if ("longhands" in declaration) {
    return declaration.longhands.every((name) => name in INVISIBLE) ? NOT_IN_PICTURES : undefined;
  }
  const written = declaration.property.slice(1);
  const proper = properName(written) ?? written;
  if (proper !== written) return { kind: "ignored-by-gtk", message: `ignored by GTK: it must be written -${proper}` };
  const [fault] = declaration.faults;
  return fault && { kind: "ignored-by-gtk", message: `ignored by GTK: ${fault.message}` };
}

/** The declarations that no picture can show. One is overridden when later ones replace it under each of its selectors. */
export function findDead({ rules, colors }: Sheet): Map<Declaration, DeadReason> {
  const dead = new Map<Declaration, DeadReason>();
  const live = new Set<Declaration>();
  const winnersBySelector = new Map<string, Map<string, Declaration>>();
  for (const { span, block } of rules.toReversed()) {
    const winners = remember(winnersBySelector, span.text, () => new Map());
    for (const declaration of block.declarations.toReversed()) {
      const reason = ownReason(declaration);
      if (reason) dead.set(declaration, reason);
      for (const name of reason ? [] : "longhands" in declaration ? declaration.longhands : [declaration.property]) {
        const winner = remember(winners, name, () => declaration);
        if (winner === declaration) live.add(declaration);
        else dead.set(declaration, overriddenBy(winner));
      }
    }
  }
  const last = new Map(colors.map((color) => [color.property, color]));
  for (const color of colors) {
    const winner = last.get(color.property);
    if (winner && winner !== color) dead.set(color, overriddenBy(winner));
  }
  for (const declaration of live) dead.delete(declaration);
  return dead;
}
