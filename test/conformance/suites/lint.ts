// Every line that real GTK warns about is among lint's findings: in the installed themes, and in themes with one fault each.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { resolveSettings } from "../../../harness/app/settings.ts";
import { realPath } from "../../../harness/base/files/paths.ts";
import { lint } from "../../../harness/runner/lint.ts";
import { rasterizer } from "../compare.ts";
import { gtkrcOf, installedThemes, runProbe } from "../gtk.ts";

const SAMPLE = ["shearwater", "Shiki-Brave", "Greybird", "Adwaita"];
const WARNING = /(\/[^\s:]+):(\d+): /g;
const WINDOW = {
  scene: { name: "window", file: "" },
  xml: '<interface><object class="GtkWindow" id="w"/></interface>',
  script: [],
};

const inStyle = (line) => `style "s" {\n  xthickness = 1\n  ${line}\n}\nclass "*" style "s"\n`;
const FAULTS = [
  '\n\ninclude "none.rc"\n',
  '\nclass "*" style "none"\n',
  '\nclass "*" binding "none"\n',
  'binding "b" {\n  unbind "Hmoe"\n}\n',
  inStyle("bg[NORMAL] = @none"),
  inStyle('bg[NORMAL] = "@none"'),
  inStyle('bg[normal] = "red"'),
  inStyle("bg[NORMAL] = “red”"),
  inStyle('bg[NORMAL] = shade (1,1, "red")'),
  inStyle('bg_pixmap[NORMAL] = "none.png"'),
  inStyle('stock["gtk-ok"] = { { "none.png" } }'),
  inStyle('engine "murrine" { gradients = TRUE }'),
  inStyle('engine "murrine" { hilight_ratio = 1.0 }'),
  inStyle('engine "murrine" { rondness = 1 }'),
  inStyle('engine "pixmap" { image { function = BOX file = "none.png" } }'),
];

/** The places that GTK names for a theme, each with whether lint names it too. */
async function compareWarnings(gtkrc, scratch) {
  const printed = await runProbe({ gtkrc, scenes: [WINDOW] }, scratch);
  const settings = await resolveSettings({ cwd: scratch, theme: [gtkrc] });
  const { diagnostics } = await lint(settings, { render: false, rasterizer });
  const ours = new Set(diagnostics.map(({ at }) => `${realPath(at.file)}:${at.line}`));
  const theirs = new Set([...printed.matchAll(WARNING)].map(([, file, line]) => `${realPath(file)}:${line}`));
  return [...theirs].map((place) => ({ place, found: ours.has(place) }));
}

async function figure(what, gtkrcs, scratch) {
  const warnings = [];
  for (const gtkrc of gtkrcs) warnings.push(...(await compareWarnings(gtkrc, scratch)));
  const faults = warnings.filter(({ found }) => !found).map(({ place }) => place);
  const name = `GTK's ${warnings.length} warnings on ${gtkrcs.length} ${what}`;
  return { name, value: warnings.length === 0 ? 0 : 1 - faults.length / warnings.length, target: 1, faults };
}

export default async function lintSuite({ quick }) {
  const scratch = mkdtempSync(join(tmpdir(), "themeshot-lint-"));
  try {
    const faulty = FAULTS.map((text, index) => {
      writeFileSync(join(scratch, `${index}.gtkrc`), text);
      return join(scratch, `${index}.gtkrc`);
    });
    return [
      await figure("installed themes", (quick ? SAMPLE : installedThemes()).map(gtkrcOf), scratch),
      await figure("themes with one fault", faulty, scratch),
    ];
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
