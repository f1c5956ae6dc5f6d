import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { PACKAGE_ROOT } from "../../harness/base/files/package.ts";
import { sampleProcesses } from "./processes.ts";

/** Starts the built command in the folder `cwd`. `home` is the package that it belongs to. */
export function startCommand(args, { cwd, home = PACKAGE_ROOT, nodeArgs = [] }) {
  return spawn(process.execPath, [...nodeArgs, join(home, "dist/cli.js"), ...args], {
    cwd,
    env: { ...process.env, GITHUB_ACTIONS: "" },
    stdio: ["ignore", "pipe", "ignore"],
  });
}

/** Times the whole process. It is no measurement unless every shot passed or, in `update`, was recorded. */
export async function timeCommand(args, options) {
  const started = performance.now();
  const child = startCommand(args, options);
  const stopSampling = sampleProcesses(child.pid);
  const [printed] = await Promise.all([text(child.stdout), once(child, "exit")]);
  const measured = { seconds: (performance.now() - started) / 1000, ...stopSampling() };
  const totals = new RegExp(`^(\\d+) shots?: \\1 ${args[0] === "update" ? "new" : "passed"}\\.`, "m");
  const [, shots] = totals.exec(printed.replaceAll(",", "")) ?? [];
  if (shots === undefined) throw new Error(`themeshot ${args[0]} did not take all its shots:\n${printed}`);
  return { ...measured, shots: Number(shots) };
}
