import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import type { Budget } from "../../../base/files/budget.ts";
import type { COMMON_RULES, DrawingTools, Finding, NamedShot } from "../../../model/lint.ts";
import type { OpenedTheme } from "../render/open-theme.ts";
import type { Gtk2Shot } from "../render/types.ts";
import type { RULES } from "./catalog.ts";

/** A theme's files, read to their end whatever errors they have. */
export interface Source extends Omit<OpenedTheme, "engines"> {
  /** For work that the size of the files does not bound. */
  readonly budget: Budget;
}

export type Tools = DrawingTools<Gtk2Shot>;

export type SceneShot = NamedShot<Gtk2Shot>;

export function finding(rule: keyof typeof RULES | keyof typeof COMMON_RULES, message: string, at: Position): Finding {
  return { rule, severity: "warning", message, at };
}
