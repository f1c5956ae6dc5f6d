// themeshot is on no registry, so a project keeps the copy that its pipeline installs. That also pins the version.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { createTar } from "nanotar";
import { PACKAGE_ROOT } from "../../base/files/package.ts";
import type { ProjectFolder } from "./project-folder.ts";

export const OWN_PACKAGE = ".themeshot/themeshot.tgz";

function filesUnder(folder: string): string[] {
  return readdirSync(join(PACKAGE_ROOT, folder), { recursive: true, encoding: "utf8" })
    .map((name) => `${folder}/${name.replaceAll(sep, "/")}`)
    .filter((name) => statSync(join(PACKAGE_ROOT, name)).isFile());
}

/** The running themeshot as npm would pack it, less the manual and the types. Equal copies give equal bytes. */
function ownArchive(): Buffer {
  const names = ["package.json", "LICENSE", ...filesUnder("dist"), ...filesUnder("scenes")];
  const files = names
    .filter((name) => !name.startsWith("dist/types/"))
    .sort()
    .map((name) => ({ name: `package/${name}`, data: readFileSync(join(PACKAGE_ROOT, name)) }));
  return Buffer.from(createTar(files, { attrs: { mtime: 0, mode: "644" } }));
}

function holds(tarball: Buffer | undefined, archive: Buffer): boolean {
  try {
    return tarball !== undefined && gunzipSync(tarball, { maxOutputLength: archive.length }).equals(archive);
  } catch {
    return false;
  }
}

/** Puts the running themeshot into the project, in place of any other. */
export function writeOwnPackage(project: ProjectFolder): void {
  const archive = ownArchive();
  if (holds(project.read(OWN_PACKAGE), archive)) project.note("kept", OWN_PACKAGE);
  else project.replace(OWN_PACKAGE, gzipSync(archive));
}
