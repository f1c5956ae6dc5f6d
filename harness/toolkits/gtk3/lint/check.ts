import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import type { COMMON_RULES, DrawingTools, Finding, NamedShot } from "../../../model/lint.ts";
import type { StyleNode } from "../css/node.ts";
import { lineageOf, shortName } from "../css/node-path.ts";
import type { Sheet, StyleDeclaration, WidgetDeclaration } from "../css/sheet.ts";
import type { SHEET_RULES } from "../record/rules.ts";
import type { Gtk3Shot } from "../render/types.ts";

export type Tools = DrawingTools<Gtk3Shot>;

export type SceneShot = NamedShot<Gtk3Shot>;

export function finding(
  rule: keyof typeof SHEET_RULES | keyof typeof COMMON_RULES,
  message: string,
  at: Position,
): Finding {
  return { rule, severity: "warning", message, at };
}

/** Those of all blocks, keyframes too, each once. */
export function declarationsOf({ rules, atBlocks }: Sheet): (StyleDeclaration | WidgetDeclaration)[] {
  return [...new Set([...rules, ...atBlocks].map(({ block }) => block))].flatMap((block) => block.declarations);
}

/** A node with its nearest ancestors, for a message. */
export function placeOf(node: StyleNode, scene: string): string {
  return `${lineageOf(node).slice(0, 3).reverse().map(shortName).join(" > ")} in the scene ${scene}`;
}
