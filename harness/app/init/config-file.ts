import { CONFIG_NAMES } from "../config/load.ts";
import type { ProjectFolder } from "./project-folder.ts";

/** What the flags of `init` ask to have in the config. */
export interface Wanted {
  readonly themes: readonly string[];
  readonly build: string | undefined;
}

const OPENING = /^export default defineConfig\(\{\r?\n/m;
/** A list of plain strings on one line, as `init` writes it. */
const THEMES_LINE = /^ {2}themes: (\[(?:"(?:[^"\\\n]|\\["\\])*"(?:, )?)*\]),(?=\r?$)/m;

function quoted(text: string): string {
  return text.includes('"') && !/['\\\n]/.test(text) ? `'${text}'` : JSON.stringify(text);
}

function themesLine(themes: readonly string[]): string {
  return `  themes: [${themes.map((theme) => JSON.stringify(theme)).join(", ")}],`;
}

export function buildSetting(command: string): string {
  return `build: ${quoted(command)},`;
}

function newConfig({ themes, build }: Wanted, proposed: string | undefined): string {
  const lines = [
    themes.length > 0
      ? themesLine(themes)
      : '  // Themes are found wherever they are. To name them: themes: ["src/MyTheme"],',
    ...(build === undefined ? [] : [`  ${buildSetting(build)}`]),
    ...(build !== undefined || proposed === undefined
      ? []
      : [
          "  // Checks the themes as they are installed. It is run by the shell, so read what it runs first.",
          `  // ${buildSetting(proposed)}`,
        ]),
    "  // Besides the scenes in scenes/, take the gallery: every widget in every state.",
    "  gallery: true,",
  ];
  return `import { defineConfig } from "themeshot";\n\nexport default defineConfig({\n${lines.join("\n")}\n});\n`;
}

/** Undefined unless the config is plain enough that the new line is sure to count. */
function withNewSetting(text: string, name: string, line: string): string | undefined {
  const code = text.replace(/^\s*\/\/.*$/gm, "");
  const mayHaveIt = new RegExp(`\\b${name}["']?\\s*[:,}]|\\.\\.\\.`).test(code);
  return mayHaveIt || !OPENING.test(text) ? undefined : text.replace(OPENING, (opening) => `${opening}${line}\n`);
}

function withThemes(text: string, themes: readonly string[]): string | undefined {
  const listed = THEMES_LINE.exec(text)?.[1];
  if (listed === undefined) return withNewSetting(text, "themes", themesLine(themes));
  return text.replace(THEMES_LINE, () => themesLine([...new Set<string>([...JSON.parse(listed), ...themes])]));
}

function withBuild(text: string, command: string): string | undefined {
  const line = `  ${buildSetting(command)}`;
  return text.split(/\r?\n/).includes(line) ? text : withNewSetting(text, "build", line);
}

/** Writes a config, or adds what is wanted to the one that is there. What cannot be added safely is left to its owner. */
export function writeConfig(project: ProjectFolder, wanted: Wanted, proposed: string | undefined): void {
  const name = CONFIG_NAMES.find((each) => project.has(each));
  if (name === undefined) {
    project.offer(CONFIG_NAMES, newConfig(wanted, proposed));
    return;
  }
  const before = project.text(name);
  let text = before;
  const add = (flag: string, edited: string | undefined, setting: string): void => {
    if (edited !== undefined && !project.isLink(name)) text = edited;
    else
      project.notes.left.push(`${flag} is not applied, since ${name} is not as init writes it. Put there:  ${setting}`);
  };
  const { themes, build } = wanted;
  if (themes.length > 0) add("--theme", withThemes(text, themes), themesLine(themes).trim());
  if (build !== undefined) add("--build", withBuild(text, build), buildSetting(build));
  if (text === before) project.note("kept", name);
  else project.replace(name, text);
}
