import { lstatSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { threadId } from "node:worker_threads";
import { FatalError } from "../diagnostics/fatal.ts";

const PARTIAL = /^\.themeshot-(\d+)-\d+-\d+\.partial$/;

const REASONS: Readonly<Record<string, string>> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is larger than the system allows",
  EROFS: "the file system is read-only",
  EACCES: "permission denied",
};

export type FileContent = readonly [path: string, content: string | Uint8Array];

/** `rmSync` alone throws and catches an error for each file that is not there, which costs more than writing one. */
export function removeFile(path: string): void {
  if (lstatSync(path, { throwIfNoEntry: false })) rmSync(path, { force: true });
}

/** Each file ends up whole, old or new, whatever happens; and none is replaced unless there was room for all. */
export function writeAtomically(...files: readonly FileContent[]): void {
  const written: { readonly partial: string; readonly path: string }[] = [];
  try {
    for (const folder of new Set(files.map(([path]) => dirname(path)))) mkdirSync(folder, { recursive: true });
    for (const [path, content] of files) {
      const partial = join(dirname(path), `.themeshot-${process.pid}-${threadId}-${written.length}.partial`);
      removeFile(partial);
      written.push({ partial, path });
      writeFileSync(partial, content, { flag: "wx" });
    }
    for (const { partial, path } of written) renameSync(partial, path);
  } catch (error) {
    for (const { partial } of written) rmSync(partial, { force: true });
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new FatalError(`cannot write ${files[0]?.[0]}: ${REASONS[code] ?? message}`);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Whether a file's name is that of a half-written file whose writer was killed. */
export function isAbandoned(name: string): boolean {
  const writer = PARTIAL.exec(name)?.[1];
  return writer !== undefined && !isRunning(Number(writer));
}
