export * from "./config/index.ts";
export { type Diagnostic, InputError, type Position, type Severity } from "./diagnostics/diagnostic.ts";
export * from "./library/index.ts";
export * from "./scene/api/index.ts";
