import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { compile, environment, FOLDER, SCRATCH, scratchFile, xrdb } from "./tools.ts";

const WINDOWS = compile("windows");
const PATIENCE = 60_000;
/** Emacs's own size would not be the scene's, and neither hinted glyphs nor the resolution of 96.1 that the server reports would be ours. */
const BENEATH = "Emacs.geometry: 50x10\nXft.hinting: false\nXft.dpi: 96\n";

function readPpm(file) {
  const bytes = readFileSync(file);
  const [header, width, height] = /^P6 (\d+) (\d+) 255\n/.exec(bytes.toString("latin1", 0, 32));
  const data = Buffer.alloc(width * height * 4, 0xff);
  for (let pixel = 0; pixel < width * height; pixel++) {
    bytes.copy(data, pixel * 4, header.length + pixel * 3, header.length + pixel * 3 + 3);
  }
  return { width: Number(width), height: Number(height), data };
}

async function untilReady(emacs) {
  const said = [];
  for await (const line of createInterface(emacs.stderr)) {
    if (line === "ready") return;
    said.push(line);
  }
  throw new Error(`Emacs did not show the scene: ${said.join("\n")}`);
}

/** The topmost window of a real Lucid Emacs that shows `content`: its picture, and the rectangle of each window in it. */
export async function showInEmacs(resourceFile, content, pointer = []) {
  const env = { ...(await environment()), XENVIRONMENT: scratchFile("emacs.ad", BENEATH + (await xrdb(resourceFile))) };
  const show = `(run-at-time 0.2 nil 'themeshot-show ${JSON.stringify(scratchFile("scene.json", JSON.stringify(content)))})`;
  const args = ["-q", "--no-site-file", "--no-splash", "-l", join(FOLDER, "show.el"), "--eval", show];
  const emacs = spawn("emacs-lucid", args, {
    env,
    argv0: "emacs",
    stdio: ["ignore", "ignore", "pipe"],
    timeout: PATIENCE,
  });
  const closed = once(emacs, "exit");
  try {
    await untilReady(emacs);
    const picture = join(SCRATCH, "emacs.ppm");
    const lines = execFileSync(WINDOWS, [picture, ...pointer], { env, encoding: "utf8", timeout: PATIENCE });
    const windows = lines
      .trim()
      .split("\n")
      .map((line) => line.split(" ").map(Number));
    return { ...readPpm(picture), windows };
  } finally {
    emacs.kill("SIGKILL");
    await closed;
  }
}
