// Guesses the command that installs a project's themes, from its build files. Nothing here runs anything.
import { statSync } from "node:fs";
import { join } from "node:path";
import type { ProjectFolder } from "./project-folder.ts";

export interface BuildProposal {
  /** The file that it is guessed from, which the user should read before running it. */
  readonly from: string;
  readonly command: string;
}

type Guess = (project: ProjectFolder) => BuildProposal | undefined;

const DEST = '"$THEMESHOT_DEST"';
/** Hidden, so that no theme is looked for in it. */
const WORK = '"$THEMESHOT_DEST/.build"';
export const MAKEFILES: readonly string[] = ["Makefile", "makefile", "GNUmakefile"];
const SCRIPTS = ["install.sh", "Install", "install", "install.bash"];

function runnable({ path }: ProjectFolder, script: string): string {
  return statSync(join(path, script)).mode & 0o100 ? `./${script}` : `bash ${script}`;
}

/** A list of things to build is cut down to GTK's, since the others may need a desktop's own programs. */
function mesonOptions(project: ProjectFolder): string[] {
  const options = (project.text("meson.options") || project.text("meson_options.txt")).split(/\boption\s*\(/);
  return options.flatMap((option) => {
    const name = /^\s*'([\w-]+)'.*type\s*:\s*'array'/s.exec(option)?.[1];
    const wanted = [...new Set(option.match(/(?<=')gtk-?[23](?:\.0)?(?=')/g))];
    return name && wanted.length > 0 ? [`-D${name}=${wanted.join(",")}`] : [];
  });
}

const meson: Guess = (project) => {
  if (!project.has("meson.build")) return undefined;
  const setup = ["meson setup", WORK, `--prefix ${DEST}`, ...mesonOptions(project)].join(" ");
  return { from: "meson.build", command: `${setup} && meson install -C ${WORK}` };
};

const installScript: Guess = (project) => {
  const from = SCRIPTS.find((name) => project.text(name).startsWith("#!"));
  if (from === undefined) return undefined;
  const [text, script] = [project.text(from), runnable(project, from)];
  const flag = /(?<![\w-])(?:--dest(?:dir|ination)?|--prefix|-d(?=\s*[|)]))(?![\w-])/.exec(text)?.[0];
  if (flag) return { from, command: `${script} ${flag} ${DEST}` };
  return { from, command: `${text.includes("DESTDIR") ? "DESTDIR" : "HOME"}=${DEST} ${script}` };
};

const autotools: Guess = (project) => {
  const from = ["autogen.sh", "configure"].find((name) => project.read(name));
  return from ? { from, command: `${runnable(project, from)} --prefix=${DEST} && make install` } : undefined;
};

const make: Guess = (project) => {
  const from = MAKEFILES.find((name) => project.has(name));
  if (from === undefined) return undefined;
  const text = project.text(from);
  if (/^install\s*:/m.test(text)) {
    const variable = ["DESTDIR", "PREFIX", "prefix"].find((name) => text.includes(name)) ?? "HOME";
    // `install` often takes it for granted that the default target has been made.
    const first = /^all\s*:[ \t]*\w/m.test(text) ? "make && " : "";
    return { from, command: `${first}make install ${variable}=${DEST}` };
  }
  // With nothing to install, the folder that `clean` removes is where the themes are made.
  const output = /^clean\s*:.*\r?\n\t@?rm -(?:rf|fr) (\w[\w./-]*)\s*$/m.exec(text)?.[1];
  return output ? { from, command: `make && cp -R ${output}/. ${DEST}` } : undefined;
};

export function proposeBuild(project: ProjectFolder): BuildProposal | undefined {
  return [meson, installScript, autotools, make].map((guess) => guess(project)).find(Boolean);
}
