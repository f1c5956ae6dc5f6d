import { configText, dotPng, Project, windowUi } from "./project.ts";

export const MAIN_RC = `# Shared by both variants.
style "all" {
  bg[NORMAL] = shade(1.0, @paper)
}
class "GtkWidget" style "all"
`;

export const gtkrcOf = (color) => `gtk-color-scheme = "paper:${color}"\ninclude "main.rc"\n`;

/** It renames a gtkrc and a folder of images for each variant, as most themes' scripts do. */
const INSTALL = `set -e
for v in light dark; do
  to="$THEMESHOT_DEST/share/themes/Demo-$v/gtk-2.0"
  mkdir -p "$to"
  cp src/gtk-2.0/gtkrc-$v "$to/gtkrc"
  cp src/gtk-2.0/main.rc "$to"
  cp -r src/gtk-2.0/assets-$v "$to/assets"
done
`;

export function commitAll(project) {
  project.git("init");
  project.git("add", ".");
  project.git("commit", "-m", "A commit");
  return project;
}

/** A repository whose install script makes the themes `Demo-light` and `Demo-dark`. It has the scene `a`. */
export function builtProject(files = {}, config = {}) {
  const base = {
    ".gitignore": "themeshot-results\n",
    "themeshot.config.ts": configText({ build: "sh install.sh", specimens: false, ...config }),
    "install.sh": INSTALL,
    "scenes/a.ui": windowUi(),
    "src/gtk-2.0/main.rc": MAIN_RC,
    "src/gtk-2.0/gtkrc-light": gtkrcOf("#eeeeee"),
    "src/gtk-2.0/gtkrc-dark": gtkrcOf("#333333"),
    "src/gtk-2.0/assets-light/tile.png": dotPng(250, 250, 250),
    "src/gtk-2.0/assets-dark/tile.png": dotPng(5, 5, 5),
  };
  return commitAll(new Project(files, base));
}

export function edit(project, name, before, after) {
  const text = project.read(name).toString();
  if (!text.includes(before)) throw new Error(`${name} lacks ${before}`);
  project.write(name, text.replace(before, after));
}
