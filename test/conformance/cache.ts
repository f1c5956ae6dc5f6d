// Probes and their answers, kept in the temporary folder under a hash of all that they depend on.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { remember } from "../../harness/base/cache/remember.ts";

export const CACHE = join(tmpdir(), `themeshot-conformance-${process.getuid()}`);

function digest(parts) {
  return parts.reduce((hash, part) => hash.update(part).update("\0"), createHash("sha1")).digest("hex");
}

export function contentsOf(folder) {
  const names = readdirSync(folder, { recursive: true }).sort();
  return names.flatMap((name) =>
    statSync(join(folder, name), { throwIfNoEntry: false })?.isFile() ? [name, readFileSync(join(folder, name))] : [],
  );
}

const binaries = new Map();

/** The program of the main.c in `folder`, compiled on first use against the `libraries` that pkg-config knows. */
export function compiled(folder, libraries) {
  const binary = remember(binaries, folder, () => join(CACHE, `probe-${digest(contentsOf(folder))}`));
  if (!existsSync(binary)) {
    mkdirSync(CACHE, { recursive: true });
    const flags = execFileSync("pkg-config", ["--cflags", "--libs", ...libraries], { encoding: "utf8" })
      .trim()
      .split(/\s+/);
    const draft = `${binary}.${process.pid}`;
    execFileSync("gcc", [
      "-O1",
      "-Wall",
      "-Wno-deprecated-declarations",
      "-o",
      draft,
      join(folder, "main.c"),
      ...flags,
    ]);
    renameSync(draft, binary);
  }
  return binary;
}

/** The folder for `key`, a list of texts and bytes. If there is none yet, `fill` gets an empty one to write to. */
export async function cached(key, fill) {
  const folder = join(CACHE, digest(key));
  if (!existsSync(folder)) {
    const draft = mkdtempSync(join(CACHE, "draft-"));
    await fill(draft);
    if (existsSync(folder)) rmSync(draft, { recursive: true });
    else renameSync(draft, folder);
  }
  return folder;
}
