import { posix } from "node:path";
import { displayPath } from "../../base/diagnostics/format.ts";
import { repositoryRoot } from "../../base/files/repository.ts";
import { OWN_PACKAGE, writeOwnPackage } from "./own-package.ts";
import { GITHUB_WORKFLOW } from "./pipelines/github.ts";
import { GITLAB_JOB } from "./pipelines/gitlab.ts";
import type { ProjectFolder } from "./project-folder.ts";

export interface PipelineRequest {
  readonly ci?: "github" | "gitlab" | "none" | undefined;
  /** What the pipeline gives to `npm install`. The default is a copy of the running themeshot, in the project. */
  readonly package?: string | undefined;
}

const GITLAB_PIPELINE = ".gitlab-ci.yml";
const GITLAB_PART = ".gitlab/themeshot.yml";

/** The shell's line, to run at the repository's root. npm 12 takes git and other URLs only when told to. */
export function installCommand(spec: string, folder: string): string {
  const isGit = /^(?:git[+:@]|git(?:hub|lab):)|\.git(?:#|$)/.test(spec);
  const allow = isGit ? ["--allow-git=all"] : /^https?:/.test(spec) ? ["--allow-remote=all"] : [];
  const located = spec.startsWith(".") ? `./${posix.join(folder, spec)}` : spec;
  const word = /^[\w@./:+-]+$/.test(located) ? located : `'${located.replaceAll("'", "'\\''")}'`;
  return ["npm install --global", ...allow, word].join(" ");
}

/** The platforms read pipelines only at the repository's root, wherever the project is. */
export function addPipeline(project: ProjectFolder, request: PipelineRequest): void {
  const top = project.at(repositoryRoot(project.path) ?? project.path);
  const onGitlab = top.has(GITLAB_PIPELINE) || top.text(".git/config").includes("gitlab");
  const system = request.ci ?? (onGitlab && !top.has(".github") ? "gitlab" : "github");
  if (system === "none") return;
  if (request.package === undefined) writeOwnPackage(project);
  const folder = displayPath(project.path, top.path) || ".";
  const _place = { folder, install: [installCommand(request.package ?? OWN_PACKAGE, folder)] };
  if (system === "github") top.offer([".github/workflows/themeshot.yml"], GITHUB_WORKFLOW);
  else top.offerOrInclude([GITLAB_PIPELINE], GITLAB_JOB, GITLAB_PART, `include: ${GITLAB_PART}`);
}
