import { loadingOf } from "../../analysis/lint/not-loaded.ts";
import type { SourceLine } from "../../analysis/parity/roles.ts";
import { createSourceMap } from "../../analysis/sources/sources.ts";
import { formatColorShort } from "../../base/color/color.ts";
import { type Diagnostic, Diagnostics, InputError } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { writePicture } from "../../graphics/images/picture-file.ts";
import type { Rasterizer } from "../../graphics/raster/rasterizer.ts";
import { ROLES, type Role } from "../../model/parity.ts";
import type { Shot } from "../../model/shot.ts";
import type { SourceMap } from "../../model/source-map.ts";
import { mainFile } from "../../model/theme-source.ts";
import { withBuild } from "../build/with-build.ts";
import { renderSetup } from "../plan/render-setup.ts";
import { findThemes, type NamedTheme, readCss, VARIANT_KIND } from "../plan/themes.ts";
import type { Settings } from "../settings.ts";
import { Renderers } from "../take/renderers.ts";
import { compareRole, type Drawer, drawScene, onBoth, type Pair, type Side, sidesOf } from "./sides.ts";

export interface RoleSide {
  readonly toolkit: string;
  /** The toolkit's name for people. */
  readonly title: string;
  readonly color: string;
  readonly lines: readonly SourceLine[];
  readonly png: Buffer;
}

export interface RoleParity {
  readonly role: Role;
  readonly difference: number;
  readonly differs: boolean;
  readonly sides: readonly RoleSide[];
}

export interface ThemeParity {
  readonly name: string;
  readonly titles: readonly string[];
  readonly roles: readonly RoleParity[];
  /** The same widgets in both toolkits, as PNG files. */
  readonly views: readonly { readonly name: string; readonly pngs: Pair<Buffer> }[];
}

export interface Parity {
  readonly themes: readonly ThemeParity[];
  readonly diagnostics: readonly Diagnostic[];
}

const VIEWS = ["window", "menu", "tooltip"] as const;

function notice(message: string): Diagnostic {
  return { rule: "parity", severity: "notice", message };
}

async function compareTheme(sides: Pair<Side>, drawer: Drawer, diagnostics: Diagnostics): Promise<ThemeParity> {
  const { name } = sides[0].theme;
  const toRole = async (role: Role): Promise<RoleParity[]> => {
    const compared = await compareRole(role, sides, drawer);
    if (!compared) {
      diagnostics.report(notice(`the role "${role}" draws nothing in ${name}, and so is not compared`));
      return [];
    }
    const shown = ([0, 1] as const).map((index) => {
      const [{ toolkit, scenes }, { color, lines, picture }] = [sides[index], compared.sides[index]];
      const png = writePicture(picture);
      return { toolkit: toolkit.name, title: scenes.title, color: formatColorShort(color), lines, png };
    });
    return [{ role, difference: compared.difference, differs: compared.differs, sides: shown }];
  };
  const toView = async (view: (typeof VIEWS)[number]): Promise<ThemeParity["views"][number]> => ({
    name: view,
    pngs: await onBoth(sides, async (side) =>
      writePicture((await drawScene(side, side.scenes.views[view], drawer)).picture),
    ),
  });
  const [roles, views] = await Promise.all([Promise.all(ROLES.map(toRole)), Promise.all(VIEWS.map(toView))]);
  return { name, titles: sides.map(({ scenes }) => scenes.title), roles: roles.flat(), views };
}

function describeOnePart({ name, source }: NamedTheme, sourceMap: SourceMap): string {
  const file = displayPath(sourceMap.file(mainFile(source)));
  return `the theme "${name}" has only ${file}, and parity needs a folder with both gtk-2.0/gtkrc and gtk-3.0/gtk.css`;
}

/** Some themes keep an empty file for a toolkit that has the theme built in. */
async function describeEmptyPart(
  sides: Pair<Side>,
  renderers: Renderers,
  sourceMap: SourceMap,
): Promise<string | undefined> {
  for (const { theme, toolkit, scenes } of sides) {
    const contents = (await renderers.of(toolkit)).load(theme.source, {}).contents?.();
    if (!contents || contents.stylesAnything) continue;
    const file = displayPath(sourceMap.file(contents.file));
    return `the theme "${theme.name}" has no ${scenes.title} part to compare, since ${file} styles nothing`;
  }
  return undefined;
}

async function compareBuilt(settings: Settings, rasterizer: Pick<Rasterizer, "rasterize">): Promise<Parity> {
  const { root, host, lint } = settings;
  const named = findThemes(settings);
  const [sourceMap, diagnostics] = [await createSourceMap(settings, readCss(named, host.toolkits)), new Diagnostics()];
  const renderers = new Renderers(renderSetup(settings, []));
  const reportFaults = (shot: Shot): void => {
    for (const found of [shot.diagnostics, loadingOf(shot.theme).unloaded ?? []].flat()) {
      const severity = lint[found.rule] ?? found.severity;
      if (severity !== "off") diagnostics.report({ ...sourceMap.diagnostic(found), severity });
    }
  };
  const drawer: Drawer = {
    async render(request) {
      const shot = await renderers.render(request);
      reportFaults(shot);
      return { shot, root, sourceMap };
    },
    rasterize: (shot) => rasterizer.rasterize(shot),
  };
  const themes: ThemeParity[] = [];
  const lacking: string[] = [];
  for (const theme of named.filter(({ kind }) => kind !== VARIANT_KIND)) {
    const sides = await sidesOf(theme, host.toolkits);
    const lack = sides ? await describeEmptyPart(sides, renderers, sourceMap) : describeOnePart(theme, sourceMap);
    if (lack) lacking.push(lack);
    else if (sides) themes.push(await compareTheme(sides, drawer, diagnostics));
  }
  if (themes.length === 0) throw new InputError(lacking[0] ?? "there is no theme to compare");
  return { themes, diagnostics: [...diagnostics.all, ...lacking.map(notice)] };
}

/** Draws each theme's roles in both toolkits, and compares their colours. */
export function measureParity(settings: Settings, rasterizer: Pick<Rasterizer, "rasterize">): Promise<Parity> {
  return withBuild(settings, (built) => compareBuilt(built, rasterizer));
}
