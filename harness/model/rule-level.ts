// A file of its own, since the config's public types use it and must not need Node's.
export type RuleLevel = "off" | "warning" | "error";
