export type { Diagnostic, Position, Severity } from "./diagnostics/diagnostic.ts";
