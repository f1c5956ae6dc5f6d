export { type Diagnostic, InputError, type Position, type Severity } from "../base/diagnostics/diagnostic.ts";
export * from "../toolkits/gtk2/scene/index.ts";
export * from "../toolkits/xresources/scene-functions.ts";
export * from "./config/index.ts";
export * from "./library/index.ts";
