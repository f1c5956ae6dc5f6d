import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { PNG } from "pngjs";
import { CACHE, cached, compiled, contentsOf } from "./cache.ts";
import { privateDisplay } from "./display.ts";
import { HERE } from "./scenes.ts";

const INSTALLED = "/usr/share/themes";
const PROBE = join(HERE, "probe");

export function installedThemes() {
  return readdirSync(INSTALLED).filter((name) => existsSync(gtkrcOf(name)));
}

/** The gtkrc of an installed theme; a path is returned as it is. */
export function gtkrcOf(theme) {
  return theme.includes("/") ? theme : join(INSTALLED, theme, "gtk-2.0/gtkrc");
}

/** The probe's binary, compiled on first use. */
export function probeBinary() {
  return compiled(PROBE, ["gtk+-2.0"]);
}

/** Runs the probe once, on prepared scenes, and leaves NAME.png and NAME.json in `out`. Returns GTK's own warnings. */
export async function runProbe({ gtkrc, rc = [], locale = "C", rtl, root, scenes, display }, out) {
  const home = mkdtempSync(join(tmpdir(), "themeshot-probe-"));
  try {
    mkdirSync(join(home, ".themes/Probe/gtk-2.0"), { recursive: true });
    writeFileSync(join(home, ".themes/Probe/gtk-2.0/gtkrc"), `include ${JSON.stringify(gtkrc)}\n`);
    writeFileSync(join(home, "gtkrc"), 'gtk-theme-name = "Probe"\n');
    const files = scenes.map(({ scene, xml, script }) => {
      const file = join(home, `${scene.name}.ui`);
      // GtkBuilder looks for an image beside the scene's file, and this is a copy.
      writeFileSync(file, xml.replace(/(name="[\w-]*(?:pixbuf|file)">)(?=[^/<])/g, `$1${dirname(scene.file)}/`));
      writeFileSync(`${file}.script`, script.map((words) => `${words.join("\t")}\n`).join(""));
      return file;
    });
    const env = {
      DISPLAY: display ?? (await privateDisplay()),
      HOME: home,
      LC_ALL: locale,
      GTK2_RC_FILES: [join(home, "gtkrc"), ...rc].join(":"),
      FONTCONFIG_FILE: join(PROBE, "fonts.conf"),
      XDG_CACHE_HOME: CACHE,
    };
    const args = ["--out", out, ...(rtl ? ["--rtl"] : []), ...(root ? ["--root", root] : []), ...files];
    const { status, signal, stderr } = spawnSync(probeBinary(), args, {
      env,
      encoding: "utf8",
      timeout: 300_000,
      maxBuffer: 1 << 28,
    });
    if (status !== 0) throw new Error(`real GTK failed on ${gtkrc} (${signal ?? status}): ${stderr.slice(-2000)}`);
    return stderr;
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

/** What real GTK does with prepared scenes: `{ warnings, shots: [{ json, png, file }] }`. Answers are cached by content. */
export async function askGtk(request) {
  const { gtkrc, rc = [], locale, rtl, root, scenes } = request;
  const own = [gtkrc, ...rc].filter((file) => !file.startsWith(INSTALLED));
  const described = JSON.stringify([
    gtkrc,
    rc,
    locale,
    !!rtl,
    root,
    scenes.map(({ scene, xml, script }) => [scene.name, xml, script]),
  ]);
  const key = [probeBinary(), described, ...own.flatMap((file) => contentsOf(dirname(file)))];
  const folder = await cached(key, async (out) => writeFileSync(join(out, "warnings"), await runProbe(request, out)));
  const shots = scenes.map(({ scene: { name } }) => ({
    file: join(folder, `${name}.png`),
    json: JSON.parse(readFileSync(join(folder, `${name}.json`), "utf8")),
    get png() {
      return PNG.sync.read(readFileSync(this.file));
    },
  }));
  return { warnings: readFileSync(join(folder, "warnings"), "utf8"), shots };
}
