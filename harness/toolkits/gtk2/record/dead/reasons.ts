import type { DeadReason } from "../../../../model/declarations.ts";
import type { Origin } from "../../../../model/origin.ts";

export function overriddenBy({ at }: Origin): DeadReason {
  return { kind: "overridden", message: "always overridden by", by: at };
}

export function hiddenBy({ at }: Origin): DeadReason {
  return { kind: "hidden", message: "hidden by the image block at", by: at };
}

export function repeatedBy({ at }: Origin): DeadReason {
  return { kind: "overridden", message: "its widgets get the same style from", by: at };
}

export function onlyAttachedBy({ at }: Origin): DeadReason {
  return { kind: "never-attached", message: "never attached: no widget can match", by: at };
}

export function ignoredByEngine(why?: string): DeadReason {
  return { kind: "ignored-by-engine", message: `ignored by this engine${why ? `: ${why}` : ""}` };
}

export function ignoredByGtk(why: string): DeadReason {
  return { kind: "ignored-by-gtk", message: `ignored by GTK: ${why}` };
}

export function unmatchable(why: string): DeadReason {
  return { kind: "unmatchable", message: `no widget can match: ${why}` };
}

export const NEVER_ATTACHED: DeadReason = { kind: "never-attached", message: "never attached" };

export const NOT_INHERITED: DeadReason = {
  kind: "never-attached",
  message: "never attached, and a style does not inherit its parent's engine",
};

export const UNNAMED_COLOR: DeadReason = { kind: "unnamed-color", message: "no live line names this colour" };

export const BRINGS_NOTHING: DeadReason = { kind: "brings-nothing", message: "brings no live value" };
