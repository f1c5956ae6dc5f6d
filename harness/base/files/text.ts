import { isUtf8 } from "node:buffer";

/** What a checkout without Git LFS has in place of a large file. */
export function isLfsPointer(text: string): boolean {
  return text.startsWith("version https://git-lfs.github.com/spec/");
}

/** Decodes UTF-8, or Latin-1 when the bytes are not valid UTF-8. A byte-order mark is kept. */
export function decodeText(bytes: Buffer): string {
  return bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
}
