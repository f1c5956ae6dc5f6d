// GLib's resource bundles: a table of named items, where each name is a piece that continues its parent's.
import { inflateSync } from "node:zlib";
import { InputError } from "../diagnostics/diagnostic.ts";
import { displayPath } from "../diagnostics/format.ts";
import { resourceSections } from "./elf.ts";
import { LIMITS } from "./limits.ts";

const MAGIC = "GVariant";
const ITEM_BYTES = 24;
const NO_PARENT = 0xffff_ffff;
const COMPRESSED = 1;
/** An entry's data comes after its size and its flags, and before a zero and the name of its type. */
const ENTRY_HEAD = 8;
const ENTRY_TAIL = "\0(uuay)".length;
const LONGEST_PATH = 4096;

/** The files of a bundle, by paths such as `/org/gnome/theme/gtk.css`. */
export type Bundle = ReadonlyMap<string, () => Buffer>;

function slice(bytes: Buffer, start: number, end: number): Buffer {
  if (start > end || end > bytes.length) throw new RangeError("an offset lies outside the file");
  return bytes.subarray(start, end);
}

function contentOf(entry: Buffer): Buffer {
  const size = entry.readUInt32LE(0);
  const data = slice(entry, ENTRY_HEAD, entry.length - ENTRY_TAIL);
  if ((entry.readUInt32LE(4) & COMPRESSED) === 0) return slice(data, 0, size);
  return inflateSync(data, { maxOutputLength: LIMITS.fileBytes });
}

function* entriesOf(bytes: Buffer): Generator<[path: string, entry: Buffer]> {
  if (bytes.toString("latin1", 0, MAGIC.length) !== MAGIC) throw new RangeError("it does not begin as one");
  const table = slice(bytes, bytes.readUInt32LE(16), bytes.readUInt32LE(20));
  // A filter and the hash buckets come first, and only speed up a search.
  const items = slice(table, 8 + 4 * ((table.readUInt32LE(0) & 0x7ff_ffff) + table.readUInt32LE(4)), table.length);
  const pathOf = (index: number): string => {
    let path = "";
    for (let depth = 0; index !== NO_PARENT; index = items.readUInt32LE(index * ITEM_BYTES + 4)) {
      if (++depth > LIMITS.nesting || path.length > LONGEST_PATH) throw new RangeError("a path has no end");
      const start = items.readUInt32LE(index * ITEM_BYTES + 8);
      path = slice(bytes, start, start + items.readUInt16LE(index * ITEM_BYTES + 12)).toString() + path;
    }
    return path;
  };
  if (items.length / ITEM_BYTES > LIMITS.resources) throw new RangeError(`it has more than ${LIMITS.resources} items`);
  for (let at = 0; at + ITEM_BYTES <= items.length; at += ITEM_BYTES) {
    if (items.toString("latin1", at + 14, at + 15) !== "v") continue;
    yield [pathOf(at / ITEM_BYTES), slice(bytes, items.readUInt32LE(at + 16), items.readUInt32LE(at + 20))];
  }
}

/** Reads a `.gresource` file, or an ELF library that holds such bundles. */
export function readBundle(bytes: Buffer, file: string): Bundle {
  const guarded = <T>(read: () => T): T => {
    try {
      return read();
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const reason = code === undefined ? message : "its data is cut short, damaged or too large";
      throw new InputError(`${displayPath(file)} is not a usable resource bundle: ${reason}`);
    }
  };
  const entries = guarded(() => (resourceSections(bytes) ?? [bytes]).flatMap((part) => [...entriesOf(part)]));
  return new Map(entries.map(([path, entry]) => [path, () => guarded(() => contentOf(entry))]));
}
