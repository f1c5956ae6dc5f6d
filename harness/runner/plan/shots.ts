import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { hashOf } from "../../base/files/hash.ts";
import type { Variant } from "../../model/render.ts";
import { hasPart } from "../../model/theme-source.ts";
import { foreignSetting, toolkitNamed } from "../../model/toolkit.ts";
import type { Shard } from "../results/results.ts";
import type { Settings } from "../settings.ts";
import { nameFilter, shotName, uniquelyNamed } from "./names.ts";
import { galleryKind } from "./scene-files.ts";
import type { SceneSummary } from "./scenes.ts";
import type { NamedTheme } from "./themes.ts";

/** One shot to take. It is plain data, so it can go to another thread. */
export interface PlannedShot {
  readonly name: string;
  readonly theme: NamedTheme;
  readonly scene: SceneSummary;
  readonly variant: Variant;
  /** Why an earlier release did not take it, if it did not: see `kinds.ts`. */
  readonly kinds: readonly string[];
}

export function suits({ needs }: SceneSummary, { source }: NamedTheme): boolean {
  return needs.every((part) => hasPart(source, part));
}

/** Every theme × variant × scene, in an order that loads each theme and variant once. */
export function planShots(
  themes: readonly NamedTheme[],
  scenes: readonly SceneSummary[],
  { variants, host: { toolkits } }: Settings,
): PlannedShot[] {
  const ways: [string | undefined, Variant][] = [[undefined, {}], ...Object.entries(variants)];
  const kindsOf = (theme: NamedTheme, { toolkit, file, sheet }: SceneSummary): string[] =>
    [theme.kind, toolkitNamed(toolkits, toolkit).kind, galleryKind(file, toolkits), sheet?.kind].filter(
      (kind) => kind !== undefined,
    );
  const shots = themes.flatMap((theme) =>
    ways.flatMap(([label, way]) =>
      scenes
        .filter((scene) => suits(scene, theme) && !foreignSetting(toolkitNamed(toolkits, scene.toolkit), way))
        .flatMap((scene) =>
          (way.direction ? [way.direction] : scene.directions).map((direction) => ({
            name: shotName(theme.name, scene.name, label, direction),
            theme,
            scene,
            variant: { ...way, direction },
            kinds: kindsOf(theme, scene),
          })),
        ),
    ),
  );
  return uniquelyNamed(shots, ({ scene }) => scene.file, "shots; rename a scene or a variant");
}

export function filterShots(shots: readonly PlannedShot[], patterns: readonly string[]): readonly PlannedShot[] {
  if (patterns.length === 0) return shots;
  const filters = patterns.map(nameFilter);
  const chosen = shots.filter(({ name }) => filters.some((matches) => matches(name)));
  if (chosen.length > 0) return chosen;
  throw new InputError(`no shot matches the filter "${patterns.join('" or "')}"; names look like ${shots[0]?.name}`);
}

export interface Share {
  readonly shots: readonly PlannedShot[];
  readonly shard?: Shard;
}

/** A shard is one stretch of the plan, so that it loads few themes. */
export function shareOf(shots: readonly PlannedShot[], shard: Shard | undefined): Share {
  if (!shard) return { shots };
  const boundary = (index: number): number => Math.ceil((shots.length * index) / shard.count);
  return {
    shots: shots.slice(boundary(shard.index - 1), boundary(shard.index)),
    shard: { ...shard, plan: hashOf(shots.map(({ name }) => name).join("\n")) },
  };
}
