import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { resolveSettings } from "../../harness/app/settings.ts";
import { PACKAGE_ROOT } from "../../harness/base/files/package.ts";
import { encodePng } from "../../harness/graphics/images/encode-png.ts";
import { runShots } from "../../harness/runner/run.ts";
import { sharedRasterizer } from "./browser.ts";
import { folderWith } from "./render.ts";

/** The cache does not keep a result whose inputs were written in the instant before the run. */
const SETTLING_MS = 25;

export const GTKRC = "gtk-2.0/gtkrc";

export function themeText(color = "#808080", more = "") {
  return `style "all" {\n  bg[NORMAL] = "${color}"\n  ${more}\n}\nclass "GtkWidget" style "all"\n`;
}

/** An empty window, which shows nothing but the theme's background. */
export function windowUi(width = 8, height = 4) {
  const size = `<property name="width-request">${width}</property><property name="height-request">${height}</property>`;
  return `<interface><object class="GtkWindow" id="window">${size}</object></interface>`;
}

export function sceneModule(child = 'label({ label: "Hi" })', options = "{}", head = "") {
  return `import { label, scene, window } from "themeshot";\n${head}\nexport default scene(window({}, ${child}), ${options});\n`;
}

export function configText(config) {
  return `import { defineConfig } from "themeshot";\nexport default defineConfig(${JSON.stringify(config, null, 2)});\n`;
}

/** For a test that runs the built command, and counts shots or what they use. */
export const NO_SPECIMENS = { "themeshot.config.mjs": "export default { specimens: false };\n" };

export function dotPng(red, green, blue) {
  return encodePng({ width: 1, height: 1, data: Uint8Array.of(red, green, blue, 255), hasAlpha: true });
}

export function statuses({ shots }) {
  return Object.fromEntries(shots.map(({ name, status }) => [name, status]));
}

/** The message that a function or a promise fails with. */
export async function failureOf(work) {
  try {
    await (typeof work === "function" ? work() : work);
  } catch (error) {
    return error.message;
  }
  return "it did not fail";
}

/** A user's project in a temporary folder. The default has one theme, and the scenes `a` and `b`. */
export class Project {
  root: string;
  /** Whether `run` takes specimens. Most tests are about the scenes, and count their shots. */
  specimens = false;

  constructor(files = {}, base = { [GTKRC]: themeText(), "scenes/a.ui": windowUi(), "scenes/b.ui": windowUi(6, 6) }) {
    this.root = folderWith({ ...base, ...files });
  }

  /** A project whose baselines are up to date. */
  static async recorded(files, base) {
    const project = new Project(files, base);
    await project.run("update");
    return project;
  }

  path = (name) => join(this.root, name);
  read = (name) => readFileSync(this.path(name));
  remove = (name) => rmSync(this.path(name), { recursive: true });
  settings = async (flags = {}) => {
    const settings = await resolveSettings({ cwd: this.root, ...flags });
    return { ...settings, specimens: settings.specimens && this.specimens };
  };

  write(name, content) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
  }

  /** The files under a folder, sorted. */
  list(folder) {
    const names = readdirSync(this.path(folder), { recursive: true, encoding: "utf8" });
    return names.filter((name) => statSync(this.path(join(folder, name))).isFile()).sort();
  }

  /** Each file under a folder, with its bytes. */
  contents(folder) {
    return Object.fromEntries(this.list(folder).map((name) => [name, this.read(join(folder, name)).toString("hex")]));
  }

  /** As `contents`, without the folder's own name, which the JUnit file gives in the paths of its pictures. */
  results(folder) {
    const junit = this.read(join(folder, "junit.xml")).toString();
    return { ...this.contents(folder), "junit.xml": junit.replaceAll(`|${folder}/`, "|") };
  }

  /** The results, with the number of shots that were `rendered` and of pictures that were `drawn`. */
  async run(command = "test", flags = {}) {
    await sleep(SETTLING_MS);
    let drawn = 0;
    const rasterizer = {
      version: () => sharedRasterizer.version(),
      rasterizeUnlessKnown: (picture) => {
        drawn++;
        return sharedRasterizer.rasterizeUnlessKnown(picture);
      },
    };
    const { results, rendered } = await runShots({ command, settings: await this.settings(flags), rasterizer });
    return { ...results, results, rendered, drawn };
  }

  /** Runs the built command in a process of its own. */
  command(args, { env = {}, node = [] } = {}) {
    // uvu sets FORCE_COLOR, and Node warns on standard error when NO_COLOR is set too.
    const options = { cwd: this.root, env: { ...process.env, FORCE_COLOR: undefined, GITHUB_ACTIONS: "", ...env } };
    const child = spawn(process.execPath, [...node, join(PACKAGE_ROOT, "dist/cli.js"), ...args], options);
    const printed = { stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"]) {
      child[stream].on("data", (text) => {
        printed[stream] += text;
      });
    }
    return new Promise((resolve) => child.on("close", (code, signal) => resolve({ code, signal, ...printed })));
  }

  git(...args) {
    const settings = ["user.name=Test", "user.email=test@example.invalid", "commit.gpgSign=false"];
    const options = { cwd: this.root, encoding: "utf8", stdio: "pipe" };
    return execFileSync("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], options);
  }
}
