import { basename, dirname } from "node:path";
import { remember } from "../../base/cache/remember.ts";
import { type Diagnostic, Diagnostics, InputError } from "../../base/diagnostics/diagnostic.ts";
import { expandGlob } from "../../base/files/glob.ts";
import { byText, realPath } from "../../base/files/paths.ts";
import { GTKRC_FOLDERS } from "../../base/files/standard-folders.ts";
import { isInFile, type Origin } from "../../model/origin.ts";
import { prepareRun } from "../../runner/plan/prepare.ts";
import type { Settings } from "../../runner/settings.ts";
import { createRenderer } from "../../runner/take/renderers.ts";
import { imageRulesOf } from "../../toolkits/gtk2/engines/pixmap/declared-rules.ts";
import { namedImages } from "../../toolkits/gtk2/record/named-images.ts";
import type { Theme } from "../../toolkits/gtk2/style/theme.ts";
import { placeKey, Usage } from "./usage.ts";

const IMAGE_FILES = "**/*.{png,xpm,xbm,bmp,gif,jpg,jpeg,svg}";

export interface Declaration {
  readonly origin: Origin;
  /** How many shots depend on it. */
  readonly shots: number;
  /** The `image` statement that it is a part of, if any. */
  readonly block: Origin | undefined;
}

export interface Coverage {
  readonly shots: number;
  /** By file, each in the order of its lines. */
  readonly files: ReadonlyMap<string, readonly Declaration[]>;
  /** Each image that a line names, and whether a shot shows it. */
  readonly images: ReadonlyMap<string, boolean>;
  /** Images in a gtkrc's folder that no line names. */
  readonly strays: readonly string[];
  /** What kept a theme from being read in full, or a shot from being taken. */
  readonly errors: readonly Diagnostic[];
}

/** What the themes declare, over all their variants. */
class Inventory {
  readonly declarations = new Map<string, Omit<Declaration, "shots">>();
  readonly images = new Set<string>();
  readonly #seen = new WeakSet<Theme>();

  add(theme: Theme): void {
    if (this.#seen.has(theme)) return;
    this.#seen.add(theme);
    const { sheet } = theme;
    for (const origin of sheet.declarations) this.#declare(origin, undefined);
    for (const { rule, origin: block } of [...sheet.styles.values()].flatMap(imageRulesOf)) {
      for (const { origin } of rule.fields.values()) this.#declare(origin, block);
    }
    for (const { path, origin } of namedImages(sheet)) if (isInFile(origin)) this.images.add(path);
  }

  #declare(origin: Origin, block: Origin | undefined): void {
    if (isInFile(origin)) this.declarations.set(placeKey(origin.at), { origin, block });
  }
}

function byFile({ declarations }: Inventory, usage: Usage): Coverage["files"] {
  const files = new Map<string, Declaration[]>();
  const sorted = [...declarations.values()].sort(
    ({ origin: { at: a } }, { origin: { at: b } }) => byText(a.file, b.file) || a.line - b.line || a.column - b.column,
  );
  for (const found of sorted) {
    remember(files, found.origin.at.file, () => []).push({ ...found, shots: usage.shotsUsing(found.origin) });
  }
  return files;
}

/** A gtkrc that lies in no folder of its own may have anything beside it. */
function strayImages(gtkrcs: readonly string[], named: ReadonlySet<string>): string[] {
  const real = new Set([...named].map(realPath));
  const folders = new Set(gtkrcs.map(dirname).filter((folder) => GTKRC_FOLDERS.includes(basename(folder))));
  return [...folders]
    .flatMap((folder) => expandGlob(IMAGE_FILES, folder, true))
    .filter((path) => !real.has(realPath(path)));
}

/** Renders the shots that `test` would take, with no browser, and notes what each depends on. */
export async function measureCoverage(settings: Settings): Promise<Coverage> {
  const { shots, shelf, render } = await prepareRun(settings);
  const renderer = await createRenderer(render);
  const [inventory, usage, errors] = [new Inventory(), new Usage(), new Diagnostics()];
  for (const { theme, scene, variant } of shots) {
    try {
      inventory.add(renderer.load(theme.source, variant));
      const shot = await renderer.render(theme.source, await shelf.get(scene.file), variant);
      usage.add(shot);
      shot.diagnostics.filter(({ severity }) => severity === "error").forEach(errors.report);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.report(error.toDiagnostic());
    }
  }
  const gtkrcs = shots.flatMap(({ theme }) => theme.source.gtkrc ?? []);
  return {
    shots: shots.length,
    files: byFile(inventory, usage),
    images: new Map([...inventory.images].sort().map((path) => [path, usage.images.has(path)])),
    strays: strayImages(gtkrcs, inventory.images),
    errors: errors.all,
  };
}
