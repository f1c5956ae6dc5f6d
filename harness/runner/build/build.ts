import { spawn } from "node:child_process";
import { closeSync, fstatSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Build } from "../../analysis/sources/built-files.ts";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { BUILD_DEST, BUILD_SCRATCH, withoutBuildFolder } from "../../base/files/build-folder.ts";
import { onExit } from "../../base/files/on-exit.ts";
import { scratchFolder } from "../../base/files/scratch.ts";

export interface BuildRequest {
  /** For the shell. */
  readonly command: string;
  /** Where it runs. */
  readonly root: string;
  readonly without: Build["without"];
  readonly env?: NodeJS.ProcessEnv;
  /** What to call it if it fails. */
  readonly title?: string;
}

/** A compiler's complaint is at the end. */
const LINES_SHOWN = 200;
/** With a process group of its own, all that a build has started can be ended with it. Windows has none. */
const HAS_GROUP = process.platform !== "win32";

function endOf(output: string): string[] {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are a terminal's colour codes
  const plain = withoutBuildFolder(output).replace(/\u001b\[[\d;]*[A-Za-z]/g, "");
  const lines = plain.trim() === "" ? [] : plain.trimEnd().split(/\r\n?|\n/);
  const dropped = lines.length - LINES_SHOWN;
  return dropped > 0 ? [`(${dropped} earlier lines are left out)`, ...lines.slice(dropped)] : lines;
}

/** Runs the command to its end, with its output in `log`. Says how it failed, if it did. */
function run(
  { command, root, env = process.env }: BuildRequest,
  folder: string,
  log: number,
): Promise<string | undefined> {
  const child = spawn(command, {
    shell: true,
    cwd: root,
    env: { ...env, PWD: root, THEMESHOT_DEST: folder },
    stdio: ["ignore", log, log],
    detached: HAS_GROUP,
  });
  let isRunning = true;
  const release = onExit(() => {
    if (isRunning && child.pid !== undefined) process.kill(HAS_GROUP ? -child.pid : child.pid);
  });
  return new Promise<string | undefined>((resolve) => {
    child.on("error", ({ message }) => resolve(`did not start (${message})`));
    child.on("exit", (code, signal) =>
      resolve(code === 0 ? undefined : signal ? `was ended by ${signal}` : `failed with exit code ${code}`),
    );
  }).finally(() => {
    isRunning = false;
    release();
  });
}

/** Runs a build into a new folder, which goes when `remove` is called or else when the process ends. */
export async function runBuild(request: BuildRequest): Promise<{ readonly built: Build; remove(): void }> {
  const { command, without, title = "the build" } = request;
  const { path: scratch, remove } = scratchFolder(BUILD_SCRATCH);
  const [folder, logFile] = [join(scratch, BUILD_DEST), join(scratch, "log")];
  mkdirSync(folder);
  const log = openSync(logFile, "a");
  const startedAt = fstatSync(log).ctimeMs;
  const failure = await run(request, folder, log).finally(() => closeSync(log));
  if (failure === undefined) return { built: { folder, startedAt, without }, remove };
  const output = endOf(readFileSync(logFile, "utf8"));
  remove();
  throw new InputError(`${title} ${failure}: ${command.trim().replace(/\s*\n\s*/g, "; ")}`, undefined, output);
}
