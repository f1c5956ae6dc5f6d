// Copies a revision through an index of its own, so that neither the work tree nor the repository changes.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { git, gitList } from "../../base/files/git.ts";
import type { Checkout } from "./revision.ts";

const PLAIN = ["core.sparseCheckout=false", "core.splitIndex=false", "core.fsmonitor=false"];
const WITHOUT_LFS = ["filter.lfs.smudge=", "filter.lfs.process=", "filter.lfs.required=false"];
const MODES = { link: "120000", submodule: "160000" };

/** Git's arguments for these settings, on top of those that keep it to the plain index. */
export function withSettings(...settings: string[]): string[] {
  return [...PLAIN, ...settings].flatMap((setting) => ["-c", setting]);
}

function filesInLfs(top: string, env: NodeJS.ProcessEnv, names: readonly string[]): string[] {
  const args = [...withSettings(), "check-attr", "--cached", "-z", "--stdin", "filter"];
  const triples = gitList(top, args, { env, input: names.join("\0") });
  return triples.filter((_, index) => index % 3 === 0 && triples[index + 2] === "lfs");
}

export interface Copied {
  readonly checkouts: readonly Checkout[];
  /** The links in the copy. */
  readonly links: readonly string[];
}

/**
 * Copies the commit `id` of the repository at `top`, with its submodules. The copy is a work tree that shares the
 * repository's objects without being listed there, so that a build can ask git about it.
 */
export function checkOut(top: string, id: string, copy: string, found: NodeJS.ProcessEnv = {}): Copied {
  const gitFolder = join(copy, ".git");
  mkdirSync(gitFolder, { recursive: true });
  const env = { ...found, GIT_INDEX_FILE: join(gitFolder, "index") };
  const run = (...args: string[]): string => {
    const printed = git(top, [...withSettings(...WITHOUT_LFS), ...args], { env });
    if (!(printed instanceof Error)) return printed;
    const what = `the commit ${id.slice(0, 12)} of ${displayPath(top) || "the repository"}`;
    throw new InputError(`git cannot copy ${what}; if it is not here yet, fetch it first: ${printed.message}`);
  };
  run("read-tree", id);
  run("checkout-index", "--all", `--prefix=${copy}${sep}`);
  writeFileSync(join(gitFolder, "HEAD"), `${id}\n`);
  writeFileSync(join(gitFolder, "commondir"), `${resolve(top, run("rev-parse", "--git-common-dir"))}\n`);

  const entries = [...run("ls-files", "--stage", "-z").matchAll(/(\d+) (\w+) \d\t([^\0]+)/g)].map(
    ([, mode, id = "", name = ""]) => ({ mode, id, name }),
  );
  // One that is not checked out today is empty on both sides.
  const submodules = entries
    .filter(({ mode, name }) => mode === MODES.submodule && existsSync(join(top, name, ".git")))
    .map(({ id, name }) => checkOut(join(top, name), id, join(copy, name)));
  const files = entries.filter(({ mode }) => !Object.values(MODES).includes(mode ?? "")).map(({ name }) => name);
  const links = entries.filter(({ mode }) => mode === MODES.link).map(({ name }) => join(copy, name));
  return {
    checkouts: [
      { top, copy, env, inLfs: filesInLfs(top, env, files) },
      ...submodules.flatMap((each) => each.checkouts),
    ],
    links: [...links, ...submodules.flatMap((each) => each.links)],
  };
}
