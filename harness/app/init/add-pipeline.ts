import { displayPath } from "../../base/diagnostics/format.ts";
import { repositoryRoot } from "../../base/files/repository.ts";
import { OWN_PACKAGE, writeOwnPackage } from "./own-package.ts";
import { githubCommentWorkflow, githubWorkflow } from "./pipelines/github.ts";
import { gitlabJob, gitlabPipeline } from "./pipelines/gitlab.ts";
import { installCommand } from "./pipelines/setup.ts";
import type { ProjectFolder } from "./project-folder.ts";

export interface PipelineRequest {
  readonly ci?: "github" | "gitlab" | "none" | undefined;
  /** What the pipeline gives to `npm install`. The default is a copy of the running themeshot, in the project. */
  readonly package?: string | undefined;
  /** Whether pull requests get a comment with the pictures. */
  readonly comment?: boolean | undefined;
}

const GITLAB_PIPELINE = ".gitlab-ci.yml";
const GITLAB_PART = ".gitlab/themeshot.yml";

/** The platforms read pipelines only at the repository's root, wherever the project is. */
export function addPipeline(project: ProjectFolder, request: PipelineRequest): void {
  const top = project.at(repositoryRoot(project.path) ?? project.path);
  const onGitlab = top.has(GITLAB_PIPELINE) || top.text(".git/config").includes("gitlab");
  const system = request.ci ?? (onGitlab && !top.has(".github") ? "gitlab" : "github");
  if (request.comment && system !== "github")
    project.notes.left.push("--comment is not applied: it is for GitHub only.");
  if (system === "none") return;
  if (request.package === undefined) writeOwnPackage(project);
  const folder = displayPath(project.path, top.path) || ".";
  const setup = { folder, install: installCommand(request.package ?? OWN_PACKAGE, folder) };
  if (system === "gitlab") {
    const inclusion = `include: ${GITLAB_PART}`;
    top.offerOrInclude([GITLAB_PIPELINE], gitlabPipeline(setup), GITLAB_PART, inclusion, gitlabJob(setup));
    return;
  }
  top.offer([".github/workflows/themeshot.yml"], githubWorkflow(setup));
  if (request.comment) top.offer([".github/workflows/themeshot-comment.yml"], githubCommentWorkflow(setup));
}
