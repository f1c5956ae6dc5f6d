import { lint } from "../../../../harness/runner/lint.ts";
import { sharedRasterizer } from "../../../support/browser.ts";
import { configText, GTKRC, Project, windowUi } from "../../../support/project.ts";

/** Each line of `body` is one line of the file, from line 2 on. */
export function styled(...body) {
  return `style "s" {\n${body.join("\n")}\n}\nclass "GtkWidget" style "s"\n`;
}

export function pixmap(...images) {
  return styled(`engine "pixmap" { ${images.map((image) => `image { ${image} }`).join("\n")} }`);
}

/** Lints a theme in a project of its own. With `scene`, a GtkBuilder text, or the paths of `scenes`, that is drawn too. */
export async function lintOf(gtkrc, { files = {}, config, scene, scenes, rasterizer = sharedRasterizer } = {}) {
  const all = { ...files, [GTKRC]: gtkrc, "a.ui": scene ?? windowUi() };
  const project = new Project(all, config ? { "themeshot.config.ts": configText(config) } : {});
  const result = await lint(await project.settings({ scenes: scenes ?? ["a.ui"] }), {
    render: Boolean(scene ?? scenes),
    rasterizer,
  });
  const { diagnostics } = result;
  return {
    ...result,
    found: diagnostics.map(({ at, rule }) => `${at?.line} ${rule}`),
    messages: diagnostics.map(({ message }) => message.replaceAll(`${project.root}/`, "")),
  };
}

export function widget(type, properties = {}, content = "") {
  const lines = Object.entries({ visible: true, ...properties }).map(
    ([name, value]) => `<property name="${name}">${value}</property>`,
  );
  return `<object class="${type}">${lines.join("")}${content && `<child>${content}</child>`}</object>`;
}

export function inWindow(content) {
  return `<interface>${widget("GtkWindow", { "border-width": 8 }, content)}</interface>`;
}
