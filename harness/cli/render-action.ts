import { existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Diagnostics, InputError } from "../diagnostics/diagnostic.ts";
import { formatDiagnostic } from "../diagnostics/format.ts";
import { encodePng } from "../images/encode-png.ts";
import { Rasterizer } from "../raster/rasterizer.ts";
import { describeShot } from "../render/describe.ts";
import { Renderer } from "../render/renderer.ts";
import type { Extras, KeyRequest, ThemeSource, Variant } from "../render/types.ts";
import { loadScene } from "../scene/load.ts";
import { EXIT } from "./exit.ts";

export interface RenderFlags extends Omit<Extras, "keys"> {
  readonly theme: string;
  readonly out: string;
  readonly json?: boolean;
  readonly rc?: string[];
  readonly keyTheme?: string;
  readonly iconTheme?: string;
  readonly locale?: string;
  readonly dpi?: string;
  readonly rtl?: boolean;
  readonly root?: string;
  readonly key?: string[];
  readonly sandbox: boolean;
}

function findGtkrc(theme: string): string {
  const found = [theme, join(theme, "gtk-2.0/gtkrc"), join(theme, "gtkrc"), `/usr/share/themes/${theme}/gtk-2.0/gtkrc`];
  return resolve(found.find((path) => existsSync(path) && statSync(path).isFile()) ?? theme);
}

function pathOrName(value: string | undefined): string | undefined {
  return value !== undefined && existsSync(value) ? resolve(value) : value;
}

function readKeyFlag(text: string): KeyRequest {
  const colon = text.indexOf(":");
  if (colon < 0) throw new InputError(`--key is "${text}", but must be ID:ACCELERATOR, such as search:<Control>a`);
  return { id: text.slice(0, colon), key: text.slice(colon + 1) };
}

function readVariant({ rtl, dpi, locale }: RenderFlags): Variant {
  const resolution = dpi === undefined ? undefined : Number(dpi);
  if (resolution !== undefined && !(resolution >= 24 && resolution <= 960)) {
    throw new InputError(`--dpi is "${dpi}", but must be a number from 24 to 960`);
  }
  return { direction: rtl ? "rtl" : "ltr", dpi: resolution, locale };
}

export async function renderScenes(paths: readonly string[], flags: RenderFlags): Promise<number> {
  const theme: ThemeSource = {
    gtkrc: findGtkrc(flags.theme),
    rc: flags.rc?.map((file) => resolve(file)),
    keyTheme: pathOrName(flags.keyTheme),
  };
  const variant = readVariant(flags);
  const extras: Extras = { ...flags, keys: flags.key?.map(readKeyFlag) };
  const renderer = await Renderer.create({ iconTheme: pathOrName(flags.iconTheme) });
  const rasterizer = new Rasterizer({ noSandbox: !flags.sandbox });
  const diagnostics = new Diagnostics();
  const pictures: Promise<void>[] = [];
  let failed = false;
  mkdirSync(flags.out, { recursive: true });
  try {
    for (const path of paths) {
      try {
        const loaded = await loadScene(path);
        const scene = { ...loaded, options: { ...loaded.options, root: flags.root ?? loaded.options.root } };
        const shot = await renderer.render(theme, scene, variant, extras);
        const stem = join(flags.out, scene.name);
        for (const diagnostic of shot.diagnostics) diagnostics.report(diagnostic);
        writeFileSync(`${stem}.svg`, shot.svg);
        if (flags.json) writeFileSync(`${stem}.json`, `${JSON.stringify(describeShot(shot))}\n`);
        pictures.push(rasterizer.rasterize(shot).then((bitmap) => writeFileSync(`${stem}.png`, encodePng(bitmap))));
        pictures.at(-1)?.catch(() => {});
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        diagnostics.report(error.toDiagnostic());
        failed = true;
      }
    }
    await Promise.all(pictures);
  } finally {
    for (const diagnostic of diagnostics.all) console.error(formatDiagnostic(diagnostic));
    await rasterizer.close();
  }
  if (failed) return EXIT.couldNotRun;
  return diagnostics.hasErrors ? EXIT.findings : EXIT.fine;
}
