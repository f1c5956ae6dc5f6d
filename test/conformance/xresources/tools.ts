import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { privateDisplay } from "../display.ts";
import { HERE } from "../scenes.ts";

export const FOLDER = join(HERE, "xresources");
export const SCRATCH = mkdtempSync(join(tmpdir(), "themeshot-x-"));
process.once("exit", () => rmSync(SCRATCH, { recursive: true }));

export function scratchFile(name, content) {
  writeFileSync(join(SCRATCH, name), content);
  return join(SCRATCH, name);
}

export function compile(name) {
  execFileSync("gcc", ["-Wall", "-o", join(SCRATCH, name), join(FOLDER, `${name}.c`), "-lX11"]);
  return join(SCRATCH, name);
}

/** Lucid widgets measure text as Fontconfig says, whatever the Xft resources do, so hinting is turned off there too. */
const UNHINTED =
  '<match target="pattern"><edit name="hinting" mode="assign"><bool>false</bool></edit></match></fontconfig>';
const FONTS = scratchFile(
  "fonts.conf",
  readFileSync(join(HERE, "probe/fonts.conf"), "utf8").replace("</fontconfig>", UNHINTED),
);

export async function environment() {
  const { PATH } = process.env;
  return { PATH, DISPLAY: await privateDisplay(), HOME: SCRATCH, FONTCONFIG_FILE: FONTS };
}

/** What `xrdb -n` would load. */
export async function xrdb(file) {
  const { stdout, error } = spawnSync("xrdb", ["-n", file], { env: await environment(), encoding: "utf8" });
  if (error) throw error;
  return stdout;
}
