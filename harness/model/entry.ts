import { withoutControls } from "../base/diagnostics/format.ts";
import { withoutBuildFolder } from "../base/files/build-folder.ts";
import { byText } from "../base/files/paths.ts";

/** The sections of a snapshot, besides one for each style. */
export const SECTIONS = {
  scene: "scene",
  files: "files",
  errors: "errors",
  /** Settings, the colour scheme, and whatever else stands in no style. */
  globals: "globals",
  images: "images",
  rules: "rules",
  /** Which style wins where nothing but the order of their rules decides. */
  order: "order",
  /** What a sheet of specimens shows. */
  specimens: "specimens",
} as const;

/** The property of an `image { … }` block, whose text is its conditions. */
export const IMAGE_BLOCK = "image";

/** One line of a snapshot. It names a declaration by what it says and never by where it stands. */
export interface Entry {
  readonly section: string;
  /** The conditions of the image block that it stands in. */
  readonly block?: string | undefined;
  readonly property: string;
  readonly text: string;
  /** The names of the symbolic colours that it reads. */
  readonly uses: readonly string[];
}

const LINE = /^( {2}| {4})(\S.*?) =(?: (.*?))??(?: {2}<- @(.*))?$/;

function tidy(text: string): string {
  return withoutControls(withoutBuildFolder(text).replace(/\s+/g, " ").trim());
}

/** An entry that reads back as it is written: two blanks in a row, and ` =` after a property, are the format's own. */
export function entryOf(section: string, property: string, text: string, more: Partial<Entry> = {}): Entry {
  return {
    section: tidy(section),
    block: more.block === undefined ? undefined : tidy(more.block),
    property: tidy(property).replaceAll(" =", "=") || "?",
    text: tidy(text),
    uses: (more.uses ?? []).map((name) => name.replace(/[\s\p{Cc}]/gu, "")),
  };
}

export function styleSection(name: string): string {
  return `style ${JSON.stringify(name)}`;
}

/** Equal for two entries that set the same thing. */
export function slotOf({ section, block, property }: Entry): string {
  return block === undefined ? `${section}\n${property}` : `${section}\n${IMAGE_BLOCK}\n${block}\n${property}`;
}

/** Equal for two entries that set the same thing to the same value. In this order, a block's lines follow the block. */
export function identityOf(entry: Entry): string {
  return `${slotOf(entry)}\n${entry.text}`;
}

function formatEntry({ block, property, text, uses }: Entry): string {
  const from = uses.length > 0 ? `  <- @${uses.join(" @")}` : "";
  return `${block === undefined ? "  " : "    "}${property} =${text && ` ${text}`}${from}\n`;
}

export function formatEntries(entries: Iterable<Entry>): string {
  const sorted = [...entries].map((entry) => ({ entry, key: identityOf(entry) })).sort((a, b) => byText(a.key, b.key));
  const heading = (entry: Entry, index: number): string =>
    entry.section === sorted[index - 1]?.entry.section ? "" : `${entry.section}\n`;
  return sorted.map(({ entry }, index) => heading(entry, index) + formatEntry(entry)).join("");
}

/** Passes over lines that it does not understand. */
export function parseEntries(body: string): Entry[] {
  const entries: Entry[] = [];
  let [section, block] = ["", ""];
  for (const line of body.split("\n")) {
    if (/^\S/.test(line)) section = line;
    const [, indent, property, text = "", uses] = LINE.exec(line) ?? [];
    if (property === undefined) continue;
    if (indent === "  ") block = text;
    entries.push({
      section,
      block: indent === "  " ? undefined : block,
      property,
      text,
      uses: uses?.split(" @") ?? [],
    });
  }
  return entries;
}
