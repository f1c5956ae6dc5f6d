import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { displayPath } from "../../base/diagnostics/format.ts";
import { readOrNothing } from "../../base/files/fingerprints.ts";
import { findGtkrc } from "../../toolkits/gtk2/find.ts";
import { CONFIG_NAMES } from "../config/load.ts";
import { GITHUB_WORKFLOW } from "./pipelines/github.ts";
import { GITLAB_JOB } from "./pipelines/gitlab.ts";
import { configFile, IGNORED, MAKE_TARGETS, SCENE } from "./templates.ts";

export interface InitRequest {
  readonly root: string;
  readonly ci?: "github" | "gitlab" | "none" | undefined;
  readonly theme?: string | undefined;
}

const MAKEFILES = ["Makefile", "makefile", "GNUmakefile"];
const GITLAB_PIPELINE = ".gitlab-ci.yml";

/** Writes files into a project, and notes what it did and what is left to its owner. */
class Starter {
  readonly done: string[] = [];
  readonly left: string[] = [];
  readonly #root: string;

  constructor(root: string) {
    this.#root = root;
  }

  /** A link that leads nowhere counts too: writing to it would make a file somewhere else. */
  has(name: string): boolean {
    return lstatSync(join(this.#root, name), { throwIfNoEntry: false }) !== undefined;
  }

  mentions(name: string, text: string): boolean {
    return readOrNothing(join(this.#root, name))?.includes(text) ?? false;
  }

  /** Keeps whichever of `names` exists, or else writes the first. */
  offer(names: readonly string[], content: string): void {
    const existing = names.find((name) => this.has(name));
    const [name = ""] = names;
    if (existing === undefined) {
      mkdirSync(dirname(join(this.#root, name)), { recursive: true });
      writeFileSync(join(this.#root, name), content, { flag: "wx" });
    }
    this.done.push(existing === undefined ? `wrote  ${name}` : `kept   ${existing}`);
  }

  /** Where the project has such a file for other things, the content goes into one that it can include. */
  offerOrInclude(names: readonly string[], content: string, part: string, inclusion: string): void {
    const foreign = names.find((name) => this.has(name) && !this.mentions(name, "themeshot"));
    this.offer(foreign ? [part] : names, content);
    if (foreign) this.left.push(`Add to ${foreign}:  ${inclusion}`);
  }
}

function addPipeline(starter: Starter, asked: InitRequest["ci"]): void {
  const onGitlab = starter.has(GITLAB_PIPELINE) || starter.mentions(".git/config", "gitlab");
  const system = asked ?? (onGitlab && !starter.has(".github") ? "gitlab" : "github");
  const part = ".gitlab/themeshot.yml";
  if (system === "github") starter.offer([".github/workflows/themeshot.yml"], GITHUB_WORKFLOW);
  if (system === "gitlab") starter.offerOrInclude([GITLAB_PIPELINE], GITLAB_JOB, part, `include: ${part}`);
}

/** Sets a project up, and returns the lines that tell its owner so. No file that exists is changed. */
export function initProject({ root, ci, theme }: InitRequest): string[] {
  if (theme !== undefined) findGtkrc(theme, root);
  const starter = new Starter(root);
  starter.offer(CONFIG_NAMES, configFile(theme && (displayPath(resolve(root, theme), root) || ".")));
  starter.offer(["scenes/hello.ts"], SCENE);
  starter.offerOrInclude(MAKEFILES, MAKE_TARGETS, "themeshot.mk", "include themeshot.mk");
  addPipeline(starter, ci);
  starter.offer([".gitignore"], IGNORED);
  const unignored = IGNORED.split("/\n").filter((name) => name && !starter.mentions(".gitignore", name));
  if (unignored.length > 0) starter.left.push(`Add to .gitignore:  ${unignored.join("  ")}`);
  if (!starter.mentions("package.json", '"themeshot"')) {
    starter.left.push("Install themeshot in this project, with `npm install --save-dev` and its git URL or tarball.");
  }
  return [...starter.done, "", ...starter.left, "Record the first baselines with `themeshot update`, and commit them."];
}
