import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { startCommand, timeCommand } from "./command.ts";
import { temporaryFolder } from "./folder.ts";

/** A temporary project, in which the built command runs on a toolkit's scenes. */
export class Project {
  readonly root = temporaryFolder();
  readonly toolkit;
  readonly themes: string[];

  constructor(toolkit, themes = []) {
    this.toolkit = toolkit;
    this.themes = themes;
  }

  addTheme(name, text) {
    const file = join(this.root, name, this.toolkit.mainFile);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    this.themes.push(file);
  }

  start(args) {
    return startCommand([...args, ...this.#matrix], { cwd: this.root });
  }

  async run(args, nodeArgs = []) {
    const measured = await timeCommand([...args, ...this.#matrix], { cwd: this.root, nodeArgs });
    const shots = this.themes.length * this.toolkit.scenes.length;
    if (measured.shots === shots) return measured;
    throw new Error(`themeshot ${args.join(" ")} took ${measured.shots} shots of ${shots}`);
  }

  get #matrix() {
    return [...this.toolkit.flags, "--theme", ...this.themes, "--scenes", ...this.toolkit.scenes];
  }
}
