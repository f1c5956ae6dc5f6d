import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { PNG } from "pngjs";
import { Files } from "../../../harness/base/files/files.ts";
import { findStyleSheets } from "../../../harness/toolkits/gtk3/theme/find.ts";
import { CACHE, cached, compiled, contentsOf } from "../cache.ts";
import { privateDisplay } from "../display.ts";
import { HERE } from "../scenes.ts";
import { readRecord } from "./record.ts";

const INSTALLED = "/usr/share/themes";
const PROBE = join(HERE, "gtk3/probe");
/** Each imports a theme that lies inside GTK's library. */
const BUILT_IN = join(HERE, "gtk3/themes");
export const SCREEN = "2400x2000";
export const LIBRARY = readdirSync("/usr/lib")
  .map((folder) => join("/usr/lib", folder, "libgtk-3.so.0"))
  .find(existsSync);

/** The style sheet of an installed theme; a path is returned as it is. */
export function sheetOf(theme) {
  if (theme.includes("/")) return theme;
  const builtIn = join(BUILT_IN, `${theme}.css`);
  return existsSync(builtIn) ? builtIn : findStyleSheets(join(INSTALLED, theme), new Files())?.css;
}

export function installedThemes() {
  return readdirSync(INSTALLED).filter(sheetOf);
}

/** A home whose theme is empty but for the settings.ini beside `css`, so that GTK reads that file itself. */
function makeHome(css) {
  const home = mkdtempSync(join(tmpdir(), "themeshot-probe-"));
  const theme = join(home, ".themes/Probe/gtk-3.0");
  const settings = join(dirname(css), "settings.ini");
  mkdirSync(theme, { recursive: true });
  writeFileSync(join(theme, "gtk.css"), "");
  if (existsSync(settings)) writeFileSync(join(theme, "settings.ini"), readFileSync(settings));
  cpSync(join(PROBE, "settings.ini"), join(home, ".config/gtk-3.0/settings.ini"));
  return home;
}

/** Runs the probe once on `steps`, which probe/main.c describes. The first one names a sheet. */
export async function runProbe(steps, { rtl = false, scale = 1, display = undefined } = {}) {
  const css = steps[0][1];
  const home = makeHome(css);
  const env = {
    DISPLAY: display ?? (await privateDisplay(SCREEN)),
    HOME: home,
    LC_ALL: "C",
    GTK_THEME: "Probe",
    GTK_CSS_DEBUG: "1",
    GDK_SCALE: String(scale),
    GDK_RENDERING: "image",
    FONTCONFIG_FILE: join(HERE, "probe/fonts.conf"),
    XDG_CACHE_HOME: CACHE,
    // No service of this machine has a say.
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
    GIO_USE_VFS: "local",
    GSETTINGS_BACKEND: "memory",
    NO_AT_BRIDGE: "1",
  };
  const input = steps.map((words) => `${words.join("\t")}\n`).join("");
  const options = { env, input, encoding: "utf8", timeout: 600_000, maxBuffer: 1 << 28 };
  const { status, signal, stderr } = spawnSync(probeBinary(), [rtl ? "rtl" : "ltr"], options);
  rmSync(home, { recursive: true, force: true });
  if (status !== 0) throw new Error(`real GTK failed on ${css} (${signal ?? status}): ${stderr.slice(-2000)}`);
}

export function probeBinary() {
  return compiled(PROBE, ["gtk+-3.0", "x11"]);
}

/** Shows prepared scenes with a sheet, and leaves NAME.png and NAME.txt in `out`. */
export async function shootInGtk({ css, scenes, backdrop, records = true, ...desktop }, out) {
  const steps = scenes.flatMap(({ name, xml, script, opening }) => {
    const path = join(out, name);
    writeFileSync(`${path}.ui`, xml);
    return [
      opening ?? ["open", `${path}.ui`],
      ...script,
      ...(backdrop ? [["backdrop"]] : []),
      ["picture", `${path}.png`],
      ...(records ? [["record", `${path}.txt`]] : []),
      ["close"],
    ];
  });
  await runProbe([["sheet", css], ...steps], desktop);
}

/** What real GTK does with prepared scenes: `{ json, png, file }` for each. Answers are cached by content. */
export async function askGtk({ css, scenes, rtl = false, backdrop = false, scale = 1 }) {
  const described = JSON.stringify([
    css,
    rtl,
    backdrop,
    scale,
    scenes.map(({ name, xml, script }) => [name, xml, script]),
  ]);
  const key = [probeBinary(), described, ...(css.startsWith(INSTALLED) ? [] : contentsOf(dirname(css)))];
  const folder = await cached(key, (out) => shootInGtk({ css, scenes, rtl, backdrop, scale }, out));
  return scenes.map(({ name }) => ({
    file: join(folder, `${name}.png`),
    json: readRecord(readFileSync(join(folder, `${name}.txt`), "utf8")),
    get png() {
      return PNG.sync.read(readFileSync(this.file));
    },
  }));
}
