import { lint } from "../../../../harness/runner/lint.ts";
import { sharedRasterizer } from "../../../support/browser.ts";
import { configText, Project, windowUi } from "../../../support/project.ts";

/** Lints a project that has these files. With `scene`, a GtkBuilder text, that is drawn too. */
export async function lintOf(files, { scene, levels } = {}) {
  const config = levels ? { "themeshot.config.ts": configText({ lint: levels }) } : {};
  const project = new Project({ ...files, "a.ui": scene ?? windowUi() }, config);
  const options = { render: Boolean(scene), rasterizer: sharedRasterizer };
  const { diagnostics } = await lint(await project.settings({ scenes: ["a.ui"] }), options);
  return {
    found: diagnostics.map(({ at, rule }) => `${at?.line} ${rule}`),
    messages: diagnostics.map(({ message }) => message.replaceAll(`${project.root}/`, "")),
  };
}
