import { spawnSync } from "node:child_process";
import type { ProjectFolder } from "./project-folder.ts";

const FILE = ".gitignore";

/** Git knows best, where it can be asked. The user's own ignore file does not count, since contributors lack it. */
function isIgnored(project: ProjectFolder, folder: string): boolean {
  const question = ["-c", "core.excludesFile=", "check-ignore", "--quiet", "--no-index", "--", `${folder}/file`];
  const { status } = spawnSync("git", question, { cwd: project.path, stdio: "ignore" });
  if (status === 0 || status === 1) return status === 0;
  return project
    .text(FILE)
    .split("\n")
    .some((line) => line.trim().replace(/^\/|\/$/g, "") === folder);
}

/** Sees to it that `git add .` takes none of these folders. */
export function ignoreFolders(project: ProjectFolder, folders: readonly string[]): void {
  const lines = folders.filter((folder) => !isIgnored(project, folder)).map((folder) => `${folder}/`);
  if (lines.length > 0 && project.isLink(FILE)) {
    project.notes.left.push(
      `Git does not read a ${FILE} that is a link. Put in its place a file with:  ${lines.join("  ")}`,
    );
  } else if (lines.length > 0) {
    project.append(FILE, `${/[^\n]$/.test(project.text(FILE)) ? "\n" : ""}${lines.join("\n")}\n`);
  } else if (project.has(FILE)) {
    project.note("kept", FILE);
  }
}
