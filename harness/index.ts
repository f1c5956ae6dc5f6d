export * from "./config/index.ts";
export type { Diagnostic, Position, Severity } from "./diagnostics/diagnostic.ts";
export * from "./scene/api/index.ts";
