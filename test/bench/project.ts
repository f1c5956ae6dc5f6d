import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { PACKAGE_ROOT } from "../../harness/base/files/package.ts";
import { CORE_SCENES } from "../conformance/scenes.ts";
import { sampleProcesses } from "./processes.ts";

/** A temporary project, in which the built command runs on the core scenes. */
export class Project {
  readonly root = mkdtempSync(join(tmpdir(), "themeshot-bench-"));
  themes: string[];

  constructor(themes = []) {
    this.themes = themes;
    process.once("exit", () => rmSync(this.root, { recursive: true, force: true }));
  }

  addTheme(name, gtkrc) {
    const file = join(this.root, name, "gtk-2.0/gtkrc");
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, gtkrc);
    this.themes.push(file);
  }

  start(args, nodeArgs = []) {
    const matrix = ["--theme", ...this.themes, "--scenes", ...CORE_SCENES];
    return spawn(process.execPath, [...nodeArgs, join(PACKAGE_ROOT, "dist/cli.js"), ...args, ...matrix], {
      cwd: this.root,
      env: { ...process.env, GITHUB_ACTIONS: "" },
      stdio: ["ignore", "pipe", "ignore"],
    });
  }

  /** Times the whole process. A run that leaves out a shot, or fails one, is no measurement. */
  async run(args, nodeArgs = []) {
    const started = performance.now();
    const child = this.start(args, nodeArgs);
    const stopSampling = sampleProcesses(child.pid);
    const [printed] = await Promise.all([text(child.stdout), once(child, "exit")]);
    const measured = { seconds: (performance.now() - started) / 1000, ...stopSampling() };
    const shots = this.themes.length * CORE_SCENES.length;
    if (printed.replaceAll(",", "").includes(`${shots} shots: ${shots} ${args[0] === "update" ? "new" : "passed"}.`)) {
      return { ...measured, shots };
    }
    throw new Error(`themeshot ${args.join(" ")} did not take ${shots} shots:\n${printed}`);
  }
}
