// The declarations that a style brings to the widgets that its rule matches.

import { remember } from "../../../base/cache/remember.ts";
import { byText } from "../../../base/files/paths.ts";
import type { Declared, Origin } from "../../../model/origin.ts";
import type { Conditions } from "../engines/pixmap/conditions.ts";
import { imageRulesOf } from "../engines/pixmap/declared-rules.ts";
import type { RcStyle, Table } from "../rc/rc-style.ts";
import type { StockSource } from "../rc/sheet.ts";
import type { ResolvedStyle } from "../style/resolved-style.ts";

/** A declaration that a specimen should show. `name` is what it sets, as the style's tables have it. */
export type Goal = { readonly name: string; readonly origin: Origin } & (
  | { readonly kind: "color" | "thickness" | "pixmap" | "font" | "engine" | "option" | "property" | "symbol" }
  | { readonly kind: "image"; readonly conditions: Conditions }
  | { readonly kind: "icon"; readonly source: StockSource }
);

type PlainKind = Exclude<Goal["kind"], "image" | "icon">;

function goalsIn(
  kind: PlainKind,
  table: Iterable<readonly [string, Pick<Declared<unknown>, "origin"> | undefined]> = [],
): Goal[] {
  return [...table].flatMap(([name, declared]) => (declared?.origin ? [{ kind, name, origin: declared.origin }] : []));
}

function iconGoals(table: Table<readonly StockSource[]>): Goal[] {
  return [...table].flatMap(([name, { value }]) =>
    value.map((source): Goal => ({ kind: "icon", name, source, origin: source.origin })),
  );
}

/** In an order that moving lines about does not change. */
export function goalsOf(style: RcStyle): Goal[] {
  const { engine } = style;
  const images = imageRulesOf(style).map(
    ({ rule: { description, conditions }, origin }): Goal => ({ kind: "image", name: description, conditions, origin }),
  );
  const groups = [
    images,
    goalsIn("property", style.properties),
    goalsIn("option", [...(engine?.options ?? []), ...(engine?.globals ?? [])]),
    goalsIn("color", style.colors),
    goalsIn("thickness", style.thickness),
    goalsIn("pixmap", style.pixmaps),
    goalsIn("font", [["font", style.font]]),
    goalsIn("engine", [["engine", engine]]),
    [...style.symbolic].flatMap((table) => goalsIn("symbol", table)).filter(({ origin }) => origin.style !== undefined),
    [...style.stocks].flatMap(iconGoals),
  ];
  return groups.flatMap((goals) => goals.sort((a, b) => byText(a.name, b.name)));
}

/** Whether a widget gets a declaration, and no stronger one in its place. */
export function reaches(goal: Goal, { layers, engine }: ResolvedStyle): boolean {
  const isOfEngine = goal.kind === "image" || goal.kind === "option";
  const styles = layers.map(({ style }) => style).filter((style) => !isOfEngine || style.engine?.name === engine.value);
  const rivals = styles.flatMap((style) => goalsByName(style).get(`${goal.kind} ${goal.name}`) ?? []);
  return goal.kind === "icon" ? rivals.includes(goal.origin) : rivals[0] === goal.origin;
}

const indexes = new WeakMap<RcStyle, Map<string, Origin[]>>();

function goalsByName(style: RcStyle): Map<string, Origin[]> {
  return remember(indexes, style, () => {
    const index = new Map<string, Origin[]>();
    for (const { kind, name, origin } of goalsOf(style)) remember(index, `${kind} ${name}`, () => []).push(origin);
    return index;
  });
}
