import { posix } from "node:path";

/** What a pipeline must know of its project. */
export interface PipelineSetup {
  /** The shell's line that installs themeshot, to run at the repository's root. */
  readonly install: string;
  /** The project's folder from the repository's root, or `.`. */
  readonly folder: string;
}

export const BUILD_TOOLS_HINT = "If the theme's build needs tools, such as sassc or meson, install them here.";

export function shellWord(text: string): string {
  return /^[\w@./:+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** A global install reads nothing of the theme's own package.json. npm 12 takes git and other URLs only when told to. */
export function installCommand(spec: string, folder: string): string {
  const isGit = /^(?:git[+:@]|git(?:hub|lab):)|\.git(?:#|$)/.test(spec);
  const allow = isGit ? ["--allow-git=all"] : /^https?:/.test(spec) ? ["--allow-remote=all"] : [];
  const located = spec.startsWith(".") ? `./${posix.join(folder, spec)}` : spec;
  return ["npm install --global", ...allow, shellWord(located)].join(" ");
}
