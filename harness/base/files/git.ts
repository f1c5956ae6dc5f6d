import { spawnSync } from "node:child_process";

/** Git sets these for its hooks. They would tie a command to the hook's repository and index, wherever it runs. */
const OF_ONE_REPOSITORY =
  /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|IMPLICIT_WORK_TREE|OBJECT_DIRECTORY|QUARANTINE_PATH)$/;

/** The environment in which git finds the repository by the folder that it runs in. */
export function withoutRepository(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !OF_ONE_REPOSITORY.test(name)));
}

export interface GitOptions {
  readonly env?: NodeJS.ProcessEnv | undefined;
  readonly input?: string;
}

/** What git prints, or an error with the first line of its complaint. If git did not start, the error has a `code`. */
export function git(cwd: string, args: readonly string[], { env, input = "" }: GitOptions = {}): string | Error {
  const { error, status, stdout, stderr } = spawnSync("git", args, {
    cwd,
    env: { ...withoutRepository(process.env), ...env },
    input,
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (error && status === null) return error;
  return status === 0 ? stdout.replace(/\n$/, "") : new Error(stderr.trim().split("\n")[0]);
}

/** The entries that a command prints with `-z`. None if it fails. */
export function gitList(cwd: string, args: readonly string[], options?: GitOptions): string[] {
  const printed = git(cwd, args, options);
  return printed instanceof Error ? [] : printed.split("\0").filter(Boolean);
}
