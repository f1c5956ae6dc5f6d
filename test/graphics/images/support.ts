import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Files } from "../../../harness/base/files/files.ts";
import { ImageStore } from "../../../harness/graphics/images/store.ts";

export const FIXTURES = fileURLToPath(new URL("fixtures", import.meta.url));

export function fixture(name) {
  return readFileSync(join(FIXTURES, name));
}

/** The size, the channels and the start of the pixels' MD5 sum, as recorded from gdk-pixbuf 2.42.10. */
export function fingerprint({ width, height, hasAlpha, data }) {
  return `${width}x${height} ${hasAlpha ? "rgba" : "rgb"} ${createHash("md5").update(data).digest("hex").slice(0, 12)}`;
}

/** Loads a file with these bytes, in as many passes as the store asks for. */
export async function loadBytes(bytes, { store = new ImageStore(), fit } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "themeshot-image-"));
  const path = join(folder, "image");
  writeFileSync(path, bytes);
  const result = { passes: 0, diagnostics: [] };
  const report = ({ severity, rule, message }) => result.diagnostics.push(`${severity} ${rule}: ${message}`);
  try {
    do {
      result.passes++;
      result.image = store.source(new Files(), report).load(path, undefined, fit);
    } while (await store.settle());
  } finally {
    rmSync(folder, { recursive: true });
  }
  return result;
}
