import { join } from "node:path";
import { Files } from "../../harness/base/files/files.ts";
import { Classes } from "../../harness/toolkits/gtk2/style/classes.ts";
import { loadTheme } from "../../harness/toolkits/gtk2/style/theme.ts";
import { folderWith } from "./render.ts";

/** Loads `gtkrc` as a theme's text, with `files` beside it. `rc` names some of those; other options are `loadTheme`'s. */
export function themeOf(gtkrc, { files = {}, rc = [], engines = [], ...options } = {}) {
  const folder = folderWith({ gtkrc, ...files });
  const theme = loadTheme({
    gtkrc: join(folder, "gtkrc"),
    rc: rc.map((name) => join(folder, name)),
    themeFolders: [folder],
    files: new Files(),
    engines: (name) => engines.find((engine) => engine.name === name),
    ...options,
  });
  return Object.assign(theme, { folder });
}

export function subjectOf(classPath = "GtkWindow.GtkButton", path = classPath, classes = new Classes()) {
  return { path, classPath, type: classPath.split(".").at(-1), classes };
}

/** The style of a button, when `body` is that of a style for every widget. */
export function styleWith(body, options) {
  return themeOf(`style "s" { ${body} } class "*" style "s"`, options).style(subjectOf());
}

/** A theme's diagnostics as `line:column rule`. */
export function findings({ diagnostics }) {
  return diagnostics.map(({ at, rule }) => `${at?.line}:${at?.column} ${rule}`);
}

/** A described style as one level of values. */
export function flattenStyle({ style, properties }) {
  const entries = Object.entries(style).flatMap(([name, value]) =>
    typeof value === "object"
      ? Object.entries(value).map(([state, color]) => [`${name}.${state}`, color])
      : [[name, value]],
  );
  return { ...Object.fromEntries(entries), ...properties };
}
