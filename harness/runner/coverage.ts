import { type Coverage, CoverageCounter } from "../analysis/coverage/coverage.ts";
import { inSources } from "../analysis/coverage/in-sources.ts";
import { createSourceMap } from "../analysis/sources/sources.ts";
import { InputError } from "../base/diagnostics/diagnostic.ts";
import { toolkitNamed } from "../model/toolkit.ts";
import { withBuild } from "./build/with-build.ts";
import { planRun } from "./plan/plan.ts";
import { readCss, toolkitsOf } from "./plan/themes.ts";
import type { Settings } from "./settings.ts";
import { loadPlanned } from "./specimens/drawing.ts";

async function measureBuilt(settings: Settings): Promise<Coverage> {
  const { toolkits } = settings.host;
  const { shots, themes, loader, renderers } = await planRun(settings);
  const counter = new CoverageCounter();
  for (const { theme, scene, variant } of shots) {
    const toolkit = toolkitNamed(toolkits, scene.toolkit);
    // A part of the theme counts even if no scene is meant for it.
    const parts = await Promise.all(toolkitsOf(theme, toolkits).map((each) => renderers.of(each)));
    try {
      for (const renderer of parts) counter.addTheme(renderer.load(theme.source, variant));
      counter.addShot(
        await renderers.render({ toolkit, theme: theme.source, scene: await loadPlanned(scene, loader), variant }),
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      counter.errors.report(error.toDiagnostic());
    }
  }
  const coverage = counter.total(shots.length);
  const errors = coverage.errors.filter(({ rule }) => (settings.lint[rule] ?? "error") === "error");
  return inSources({ ...coverage, errors }, await createSourceMap(settings, readCss(themes, toolkits)));
}

/** Renders the shots that `update` would take, with no browser, and notes what each depends on. */
export function measureCoverage(settings: Settings): Promise<Coverage> {
  return withBuild(settings, measureBuilt);
}
