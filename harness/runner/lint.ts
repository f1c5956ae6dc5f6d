import { allRules, checkRuleNames } from "../analysis/lint/catalog.ts";
import { runDrawingChecks } from "../analysis/lint/drawing-checks.ts";
import { Findings } from "../analysis/lint/findings.ts";
import { loadingOf } from "../analysis/lint/not-loaded.ts";
import { createSourceMap } from "../analysis/sources/sources.ts";
import { type Diagnostic, InputError } from "../base/diagnostics/diagnostic.ts";
import { FatalError } from "../base/diagnostics/fatal.ts";
import type { Rasterizer } from "../graphics/raster/rasterizer.ts";
import type { DrawingCheck, DrawingTools } from "../model/lint.ts";
import { mainFile } from "../model/theme-source.ts";
import type { Toolkit } from "../model/toolkit.ts";
import { withBuild } from "./build/with-build.ts";
import { planRun } from "./plan/plan.ts";
import { renderSetup } from "./plan/render-setup.ts";
import type { PlannedShot } from "./plan/shots.ts";
import { findThemes, type NamedTheme, readCss, toolkitsOf } from "./plan/themes.ts";
import type { Settings } from "./settings.ts";
import { Renderers } from "./take/renderers.ts";

export interface LintOptions {
  /** Whether to draw scenes, or only to read the files. */
  readonly render: boolean;
  readonly rasterizer: Pick<Rasterizer, "rasterize" | "version">;
}

export interface LintResult {
  readonly diagnostics: readonly Diagnostic[];
  /** Says which rules could not run, and why. */
  readonly skipped?: string | undefined;
  /** The first theme's main file. */
  readonly firstFile: string | undefined;
}

/** One toolkit's drawing checks for one theme. */
interface DrawingJob {
  readonly theme: NamedTheme;
  readonly toolkit: Toolkit;
  readonly checks: readonly DrawingCheck[];
}

/** Checks a theme's files, and returns the checks that are left. A theme that cannot be read has none. */
async function lintFiles(
  theme: NamedTheme,
  settings: Settings,
  renderers: Renderers,
  findings: Findings,
): Promise<DrawingJob[]> {
  const { source } = theme;
  const locales = new Set([undefined, ...Object.values(settings.variants).map(({ locale }) => locale)]);
  const jobs: DrawingJob[] = [];
  try {
    for (const toolkit of toolkitsOf(theme, settings.host.toolkits)) {
      const linter = await toolkit.createLinter();
      for (const locale of locales) findings.add(await linter.checkFiles(source, renderers.setup, { locale }));
      const { incomplete } = loadingOf((await renderers.of(toolkit)).load(source, {}));
      if (incomplete) findings.add([incomplete]);
      jobs.push({ theme, toolkit, checks: linter.drawingChecks(source).filter(({ rule }) => findings.wants(rule)) });
    }
    return jobs;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    findings.add([{ ...error.toDiagnostic(), at: error.at ?? { file: mainFile(source), line: 1, column: 1 } }]);
    return [];
  }
}

/** Why the checks that need a browser cannot run, if there are any and they cannot. */
async function whySkipped(jobs: readonly DrawingJob[], { rasterizer }: LintOptions): Promise<string | undefined> {
  const checks = jobs.flatMap((job) => job.checks).filter(({ needsBrowser }) => needsBrowser);
  try {
    if (checks.length > 0) await rasterizer.version();
    return undefined;
  } catch (error) {
    if (!(error instanceof FatalError)) throw error;
    const rules = [...new Set(checks.map(({ rule }) => rule))].join(", ");
    return `the rules that need a browser did not run (${rules}): ${error.message}`;
  }
}

/** A fault looks the same in a mirror, so each scene is checked in its first direction only. */
function withoutMirrors(shots: readonly PlannedShot[]): PlannedShot[] {
  const kept = new Map<string, PlannedShot>();
  for (const shot of shots) {
    const key = JSON.stringify([shot.theme.name, shot.scene.file, { ...shot.variant, direction: undefined }]);
    if (!kept.has(key)) kept.set(key, shot);
  }
  return [...kept.values()];
}

/** Checks the project's own scenes and the gallery, unless `--scenes` picks others. */
async function lintDrawing(
  jobs: readonly DrawingJob[],
  settings: Settings,
  { rasterizer }: LintOptions,
  findings: Findings,
): Promise<void> {
  const own = await planRun({ ...settings, filter: [], specimens: false });
  const { loader } = own;
  // The gallery is planned apart, since one of its scenes may have the name of one of the project's.
  const gallery = settings.flags.scenes
    ? undefined
    : await planRun({ ...settings, filter: [], scenes: [], specimens: false }, { loader });
  const planned = withoutMirrors([...own.shots, ...(gallery?.shots ?? [])]);
  const renderers = new Renderers(own.render);
  for (const { theme, toolkit, checks } of jobs) {
    const renderer = await renderers.of(toolkit);
    const shots = planned
      .filter((shot) => shot.theme.name === theme.name && shot.scene.toolkit === toolkit.name)
      .map(({ scene, variant }) => async () => {
        const shot = await renderer.render(theme.source, await loader.get(scene.file), variant);
        return { ...shot, scene: scene.name };
      });
    const tools: DrawingTools = {
      render: (scene) => renderer.render(theme.source, scene, {}),
      rasterize: (picture) => rasterizer.rasterize(picture),
    };
    await runDrawingChecks(checks, shots, tools, findings);
  }
}

async function lintBuilt(settings: Settings, options: LintOptions): Promise<LintResult> {
  checkRuleNames(Object.keys(settings.lint), allRules(settings.host.toolkits));
  const themes = findThemes(settings);
  const findings = new Findings(
    settings.lint,
    await createSourceMap(settings, readCss(themes, settings.host.toolkits)),
  );
  const renderers = new Renderers(renderSetup(settings, []));
  const wanted: DrawingJob[] = [];
  const firstFile = themes[0] && mainFile(themes[0].source);
  for (const theme of themes) wanted.push(...(await lintFiles(theme, settings, renderers, findings)));
  if (!options.render) return { diagnostics: findings.sorted, firstFile };
  const skipped = await whySkipped(wanted, options);
  const jobs = wanted
    .map((job) => ({ ...job, checks: job.checks.filter(({ needsBrowser }) => !(skipped && needsBrowser)) }))
    .filter(({ checks }) => checks.length > 0);
  if (jobs.length > 0) await lintDrawing(jobs, settings, options, findings);
  return { diagnostics: findings.sorted, skipped, firstFile };
}

/** Lints each theme that the settings name. One that cannot be read does not stop the others. */
export function lint(settings: Settings, options: LintOptions): Promise<LintResult> {
  return withBuild(settings, (built) => lintBuilt(built, options));
}
