import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import type { Budget } from "../../../base/files/budget.ts";
import type { EngineSyntax } from "./engine-syntax.ts";
import type { Priority, Sheet } from "./sheet.ts";

/** GTK 1 names fonts with `font` and `fontset`, which GTK 2 ignores. */
export type Dialect = "gtk1" | "gtk2";

/** What the parser needs from whoever opens the files. */
export interface Host {
  readonly sheet: Sheet;
  /** For pattern lines that name none. */
  readonly priority: Priority;
  readonly dialect: Dialect;
  readonly budget: Budget;
  /** What to suggest for an engine that is not found. */
  readonly engineNames: readonly string[];
  engine(name: string): EngineSyntax | undefined;
  include(name: string, at: Position): void;
  /** Reports an image that is not found. */
  findImage(name: string, at: Position): string | undefined;
  warn(rule: string, message: string, at: Position): void;
  /** A setting has changed that decides which files are read, or what their colours are. */
  reconsider(): void;
}
