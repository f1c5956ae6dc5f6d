import { isAbsolute, resolve } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { findThemes } from "../../runner/plan/themes.ts";
import type { Settings } from "../../runner/settings.ts";
import { resolveSettings } from "../settings.ts";
import { addPipeline, type PipelineRequest } from "./add-pipeline.ts";
import { type BuildProposal, MAKEFILES, proposeBuild } from "./build-proposal.ts";
import { buildSetting, writeConfig } from "./config-file.ts";
import { ignoreFolders } from "./ignore.ts";
import { ProjectFolder } from "./project-folder.ts";
import { MAKE_TARGETS, SCENE } from "./templates.ts";

export interface InitRequest extends PipelineRequest {
  readonly root: string;
  readonly theme?: readonly string[] | undefined;
  readonly build?: string | undefined;
}

/** Whether there is a theme without a build. If there is none and no build to propose either, that is an error. */
function hasTheme(settings: Settings, proposal: BuildProposal | undefined): boolean {
  try {
    findThemes(settings);
    return true;
  } catch (error) {
    if (error instanceof InputError && proposal && !settings.flags.theme) return false;
    throw error;
  }
}

function adviceOn({ from, command }: BuildProposal, isOptional: boolean): string[] {
  const why = isOptional ? "may install the themes otherwise than they stand here" : "has to make the themes first";
  return [
    `${from} ${why}. It was not run. Read it, and then put this line in the config:`,
    `  ${buildSetting(command)}`,
  ];
}

/** Sets a project up, and returns the lines that tell its owner so. It runs no build. */
export async function initProject({ root, theme, build, ...pipeline }: InitRequest): Promise<string[]> {
  const project = new ProjectFolder(root);
  const settings = await resolveSettings({ cwd: root, ...(theme && { theme }), ...(build && { build }) });
  const isBuilt = settings.build !== undefined;
  const proposal = isBuilt ? undefined : proposeBuild(project);
  const isReady = isBuilt || hasTheme(settings, proposal);
  const themes = (theme ?? []).map((each) => displayPath(resolve(root, each), root) || ".");
  writeConfig(project, { themes, build }, proposal?.command);
  project.offer(["scenes/hello.ts"], SCENE);
  project.offerOrInclude(MAKEFILES, MAKE_TARGETS, "themeshot.mk", "include themeshot.mk");
  addPipeline(project, pipeline);
  const out = displayPath(settings.out, root);
  ignoreFolders(project, ["node_modules", ...(out === "" || isAbsolute(out) ? [] : [out])]);
  const { done, left } = project.notes;
  const advice = proposal ? adviceOn(proposal, isReady) : [];
  return [...done, "", ...left, ...advice, "Record the first baselines with `themeshot update`, and commit them."];
}
