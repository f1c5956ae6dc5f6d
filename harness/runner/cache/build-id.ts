import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { readOrNothing } from "../../base/files/fingerprints.ts";
import { hashOf } from "../../base/files/hash.ts";
import { PACKAGE_ROOT } from "../../base/files/package.ts";

let known: string | undefined;

function ownCode(): string[] {
  const [top = ""] = relative(PACKAGE_ROOT, fileURLToPath(import.meta.url)).split(sep);
  const folder = join(PACKAGE_ROOT, top);
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => /(?<!\.d)\.[jt]s$/.test(name))
    .sort()
    .map((name) => join(folder, name));
}

function dependencyManifests(): string[] {
  const require = createRequire(import.meta.url);
  const names = Object.keys(require(join(PACKAGE_ROOT, "package.json")).dependencies);
  return names.flatMap((name) =>
    (require.resolve.paths(name) ?? []).map((folder) => join(folder, name, "package.json")),
  );
}

/** A hash of the code that is running: themeshot's own, and the versions of its dependencies and of Node. */
export function buildId(): string {
  known ??= hashOf(
    process.version,
    ...[...ownCode(), ...dependencyManifests()].flatMap((file) => readOrNothing(file) ?? []),
  );
  return known;
}
