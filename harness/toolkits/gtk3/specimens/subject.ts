// What a specimen shows, and the one line of text that stands for it in a baseline.

export const RULES_SHEET = "rules";

export type Subject =
  /** The sheet of rules as a whole. */
  | { readonly kind: typeof RULES_SHEET }
  /** A picture of what a selector matches. */
  | { readonly kind: "rule"; readonly selector: string }
  /** The others are rows on the sheet of values. */
  | { readonly kind: "property"; readonly name: string; readonly selector: string }
  | { readonly kind: "color" | "setting"; readonly name: string };

/** As in `rule .sidebar row:hover` or `property -XfceTasklist-minimized-icon-lucency .tasklist`. */
export function formatSubject(subject: Subject): string {
  const name = "name" in subject ? [subject.name.replace(/[ %]/g, encodeURIComponent)] : [];
  return [subject.kind, ...name, ...("selector" in subject ? [subject.selector] : [])].join(" ");
}

/** Undefined for a text that `formatSubject` did not write. */
export function parseSubject(text: string): Subject | undefined {
  const [kind, ...words] = text.split(" ");
  if (kind === RULES_SHEET) return { kind };
  if (kind === "rule") return { kind, selector: words.join(" ") };
  try {
    const name = decodeURIComponent(words[0] ?? "");
    if (kind === "property") return { kind, name, selector: words.slice(1).join(" ") };
    return kind === "color" || kind === "setting" ? { kind, name } : undefined;
  } catch {
    return undefined;
  }
}
