import { lstatSync, readlinkSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join, parse, relative, resolve } from "node:path";
import { Files } from "../../base/files/files.ts";
import { withoutRepository } from "../../base/files/git.ts";
import { GALLERY } from "../../base/files/package.ts";
import { isInside } from "../../base/files/paths.ts";
import { scratchFolder } from "../../base/files/scratch.ts";
import { mainFile } from "../../model/theme-source.ts";
import { runBuild } from "../build/build.ts";
import { findSceneFiles } from "../plan/scene-files.ts";
import { findThemes } from "../plan/themes.ts";
import type { Settings } from "../settings.ts";
import { checkOut } from "./checkout.ts";
import { lendIgnored } from "./ignored.ts";
import { LfsFiles } from "./lfs.ts";
import { findObject, findRepository } from "./repository.ts";
import { atRevision, locate, type Revision } from "./revision.ts";

/** A link that is absolute or leaves the repository must lead where it would have: into the copy, or really outside. */
function redirect(link: string, revision: Revision): void {
  if (!lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  const target = resolve(dirname(link), readlinkSync(link));
  if (isInside(target, revision.copy)) return;
  rmSync(link);
  symlinkSync(locate({ ...revision, kept: [] }, target), link);
}

/** A config may spell out the project's path, and the command would then build today's files. */
function movedCommand(command: string, { tops, copy }: Revision): string {
  const paths = tops.map((top) => top.replace(/[^\w]/g, "\\$&")).join("|");
  return command.replace(new RegExp(`(?<![\\w./-])(?:${paths})(?![\\w.-])`, "g"), () => copy);
}

/** Runs today's command on the revision's files. There is nothing to run it in if the project is newer than that. */
async function buildRevision(ref: string, revision: Revision, settings: Settings): ReturnType<typeof runBuild> {
  const { build = "", root, baselines, out } = settings;
  const without = [baselines, out].map((folder) => atRevision(revision, folder));
  // No one can say which files a build will open.
  const lfs = new LfsFiles(revision.checkouts);
  for (const path of lfs.pending) if (!without.some((folder) => isInside(path, folder))) lfs.fetch(path);
  // Node and npm find the packages from above the copy, where an install by the build leaves them alone.
  const packages = [root, ...revision.tops]
    .map((top) => join(top, "node_modules"))
    .find((path) => new Files().isFolder(path));
  if (packages) symlinkSync(packages, join(dirname(revision.copy), "node_modules"), "junction");
  const folder = atRevision(revision, root);
  const isThere = new Files().isFolder(folder);
  return runBuild({
    command: isThere ? movedCommand(build, revision) : "exit 0",
    root: isThere ? folder : revision.copy,
    without,
    env: withoutRepository(process.env),
    title: `the build of ${ref}`,
  });
}

/** Copies a git revision, builds it if the project has a build, and keeps both for as long as `work` takes. */
export async function withRevision<T>(
  ref: string,
  settings: Settings,
  work: (revision: Revision) => Promise<T>,
): Promise<T> {
  const themeFolders = findThemes(settings).map(({ source }) => dirname(mainFile(source)));
  const repository = findRepository([settings.root, ...themeFolders.slice(0, 1)]);
  const id = findObject(repository, ref);
  const { tops, env } = repository;
  const top = tops.at(-1) ?? "";
  const sceneFolders = new Set(findSceneFiles(settings, []).files.map(dirname));
  const holdsTheme = (folder: string): boolean =>
    [settings.root, ...themeFolders].some((each) => isInside(each, folder));
  const kept = [GALLERY, ...[...sceneFolders].filter((folder) => !holdsTheme(folder))];

  const { path: mirror, remove } = scratchFolder("revision");
  let build: Awaited<ReturnType<typeof runBuild>> | undefined;
  try {
    const copy = join(mirror, relative(parse(top).root, top));
    const { checkouts, links } = checkOut(top, id, copy, env);
    const plain: Revision = { tops, mirror, copy, checkouts, kept, ignored: [] };
    for (const link of links) redirect(link, plain);
    build = settings.built && (await buildRevision(ref, plain, settings));
    // Only now, so that the build neither takes today's files for its own nor writes to them.
    const ignored = checkouts.flatMap(lendIgnored);
    const builds = settings.built && build && { today: settings.built.folder, earlier: build.built };
    return await work({ ...plain, ignored, builds });
  } finally {
    build?.remove();
    remove();
  }
}
