import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { privateDisplay } from "../display.ts";
import { HERE } from "../scenes.ts";

/** A temporary folder that lives as long as this process. */
export const SCRATCH = mkdtempSync(join(tmpdir(), "themeshot-paint-"));
process.once("exit", () => rmSync(SCRATCH, { recursive: true }));

const BINARY = join(SCRATCH, "paint-probe");
const flags = execFileSync("pkg-config", ["--cflags", "--libs", "gtk+-2.0"], { encoding: "utf8" }).trim().split(/\s+/);
execFileSync("gcc", [
  "-Wall",
  "-Wno-deprecated-declarations",
  "-o",
  BINARY,
  join(HERE, "paint/paint-probe.c"),
  ...flags,
]);

const KIND = {
  arrow: "arrow",
  slider: "orientation",
  handle: "orientation",
  resize_grip: "edge",
  expander: "expander",
  spinner: "step",
};

/** A step as paint-probe.c reads it. */
export function probeLine({ type = "GtkButton", name = type, direction = "ltr", call }) {
  const numbers = [call.rect, call.area].flatMap(({ x, y, width, height }) => [x, y, width, height]);
  const words = [type, name, direction, call.function, call.detail ?? "-", call.state, call.shadow ?? "none"];
  return [
    ...words,
    ...numbers,
    call[KIND[call.function] ?? "gapSide"] ?? "-",
    call.gapStart ?? 0,
    call.gapWidth ?? 0,
  ].join(" ");
}

/** Has real GTK draw a sheet of paint calls into a PNG file. */
export async function paintInGtk({ gtkrc, steps, width, height }, file) {
  const env = { DISPLAY: await privateDisplay(), HOME: SCRATCH, GTK2_RC_FILES: "" };
  execFileSync(BINARY, [gtkrc, width, height, file], { env, input: steps.map(probeLine).join("\n"), stdio: "pipe" });
}
