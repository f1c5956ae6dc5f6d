import { join } from "node:path";
import { Diagnostics, InputError } from "../../base/diagnostics/diagnostic.ts";
import { formatDiagnostic } from "../../base/diagnostics/format.ts";
import { withoutBuildFolder } from "../../base/files/build-folder.ts";
import { writeAtomically } from "../../base/files/write.ts";
import { mismatch, type Shape } from "../../base/shape.ts";
import { writePicture } from "../../graphics/images/picture-file.ts";
import { Rasterizer } from "../../graphics/raster/rasterizer.ts";
import type { Extras, KeyRequest, Variant } from "../../model/render.ts";
import { SCALE } from "../../model/shapes.ts";
import type { Shot } from "../../model/shot.ts";
import { foreignSetting, toolkitFor } from "../../model/toolkit.ts";
import { uniquelyNamed } from "../../runner/plan/names.ts";
import { Renderers } from "../../runner/take/renderers.ts";
import { DPI, LEAST_DPI, MOST_DPI } from "../config/schema.ts";
import { loadScene } from "../load-scene.ts";
import { EXIT } from "./exit.ts";
import { findScene } from "./named-scene.ts";
import { chooseTheme, type ThemeFlags } from "./one-theme.ts";

export interface RenderFlags extends ThemeFlags, Omit<Extras, "keys"> {
  readonly out: string;
  readonly json?: boolean;
  readonly locale?: string;
  readonly dpi?: string;
  readonly rtl?: boolean;
  readonly backdrop?: boolean;
  readonly scale?: string;
  readonly root?: string;
  readonly key?: string[];
}

function readKeyFlag(text: string): KeyRequest {
  const colon = text.indexOf(":");
  if (colon < 0) throw new InputError(`--key is "${text}", but must be ID:ACCELERATOR, such as search:<Control>a`);
  return { id: text.slice(0, colon), key: text.slice(colon + 1) };
}

function readNumber(flag: string, text: string | undefined, shape: Shape, expected: string): number | undefined {
  if (text === undefined) return undefined;
  if (!mismatch(shape, Number(text))) return Number(text);
  throw new InputError(`--${flag} is "${text}", but must be ${expected}`);
}

function readVariant({ rtl, dpi, locale, backdrop, scale }: RenderFlags): Variant {
  const numbers = {
    dpi: readNumber("dpi", dpi, DPI, `a number from ${LEAST_DPI} to ${MOST_DPI}`),
    scale: readNumber("scale", scale, SCALE, "1, 2, 3 or 4"),
  };
  return { direction: rtl ? "rtl" : "ltr", locale, backdrop, ...numbers };
}

/** The text files come first, so that they are there even where no browser is. */
async function writeShot(shot: Shot, stem: string, { json }: RenderFlags, rasterizer: Rasterizer): Promise<void> {
  writeAtomically([`${stem}.svg`, shot.svg]);
  if (json) writeAtomically([`${stem}.json`, `${withoutBuildFolder(JSON.stringify(shot.describe()))}\n`]);
  writeAtomically([`${stem}.png`, writePicture(await rasterizer.rasterize(shot))]);
}

export async function renderScenes(paths: readonly string[], flags: RenderFlags): Promise<number> {
  const variant = readVariant(flags);
  const extras: Extras = { ...flags, keys: flags.key?.map(readKeyFlag) };
  const { settings, source, setup, sourceMap } = await chooseTheme(flags, paths);
  const scenes = uniquelyNamed(
    paths.map((path) => findScene(path, source, settings.host.toolkits)),
    ({ file }) => file,
    "scenes",
  );
  const renderers = new Renderers(setup);
  const rasterizer = new Rasterizer(settings.browser);
  const diagnostics = new Diagnostics();
  const ends = await Promise.allSettled(
    scenes.map(async ({ name, file }) => {
      const loaded = await loadScene(file);
      const scene = { ...loaded, options: { ...loaded.options, root: flags.root ?? loaded.options.root } };
      const toolkit = toolkitFor(settings.host.toolkits, scene, source);
      const foreign = foreignSetting(toolkit, variant);
      if (foreign) throw new InputError(`--${foreign} does not apply to ${name}, which is a scene for ${toolkit.name}`);
      const shot = await renderers.render({ toolkit, theme: source, scene, variant, extras });
      shot.diagnostics.forEach(diagnostics.report);
      await writeShot(shot, join(flags.out, name), flags, rasterizer);
    }),
  );
  await rasterizer.close();
  const failures = ends.flatMap((end) => (end.status === "rejected" ? [end.reason] : []));
  for (const failure of failures) if (failure instanceof InputError) diagnostics.report(failure.toDiagnostic());
  for (const diagnostic of diagnostics.all) console.error(formatDiagnostic(sourceMap.diagnostic(diagnostic)));
  for (const failure of failures) if (!(failure instanceof InputError)) throw failure;
  if (failures.length > 0) return EXIT.couldNotRun;
  return diagnostics.hasErrors ? EXIT.findings : EXIT.fine;
}
