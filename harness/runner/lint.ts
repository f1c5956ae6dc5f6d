import { checkRuleNames } from "../analysis/lint/catalog.ts";
import { Gallery } from "../analysis/lint/drawing-checks.ts";
import { Findings } from "../analysis/lint/findings.ts";
import { type Diagnostic, InputError } from "../base/diagnostics/diagnostic.ts";
import { FatalError } from "../base/diagnostics/fatal.ts";
import { Budget } from "../base/files/budget.ts";
import { guardedFiles } from "../base/files/guard.ts";
import { mainFile } from "../model/theme-source.ts";
import { IconTheme } from "../toolkits/common/icons/icon-theme.ts";
import { EngineSet } from "../toolkits/gtk2/engines/registry.ts";
import type { Easel, Source } from "../toolkits/gtk2/lint/check.ts";
import { DRAWING_CHECKS, type DrawingCheck, SOURCE_CHECKS } from "../toolkits/gtk2/lint/checks.ts";
import type { ThemeSource } from "../toolkits/gtk2/render/types.ts";
import { loadTheme } from "../toolkits/gtk2/style/theme.ts";
import { renderSetup } from "./plan/render-setup.ts";
import { findThemes } from "./plan/themes.ts";
import type { Settings } from "./settings.ts";

export interface LintOptions {
  /** Whether to draw scenes, or only to read the files. */
  readonly render: boolean;
  readonly rasterizer: Pick<Easel, "rasterize"> & { version(): Promise<string> };
}

export interface LintResult {
  readonly diagnostics: readonly Diagnostic[];
  /** Says which rules could not run, and why. */
  readonly skipped?: string | undefined;
}

function readSource(source: ThemeSource, settings: Settings, locale: string | undefined): Source {
  const files = guardedFiles(source, renderSetup(settings, []));
  const environment = source.defaultFiles ? process.env : undefined;
  const { find: engines, names: engineNames } = new EngineSet(files);
  const { iconTheme } = settings;
  return {
    theme: loadTheme({ ...source, locale, environment, files, engines, engineNames, recover: true }),
    files,
    budget: new Budget(),
    iconTheme: iconTheme === undefined ? undefined : new IconTheme(iconTheme, files),
  };
}

/** Returns whether the theme could be read at all. */
async function lintFiles(theme: ThemeSource, settings: Settings, findings: Findings): Promise<boolean> {
  const locales = new Set([undefined, ...Object.values(settings.variants).map(({ locale }) => locale)]);
  try {
    for (const locale of locales) {
      const source = readSource(theme, settings, locale);
      for (const check of SOURCE_CHECKS) findings.add(await check(source));
    }
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    findings.add([{ ...error.toDiagnostic(), at: error.at ?? { file: mainFile(theme), line: 1, column: 1 } }]);
    return false;
  }
}

async function withoutUnavailable(
  wanted: readonly DrawingCheck[],
  { rasterizer }: LintOptions,
): Promise<{ checks: readonly DrawingCheck[]; skipped?: string }> {
  const pixelRules = wanted.filter(({ needsBrowser }) => needsBrowser).map(({ rule }) => rule);
  try {
    if (pixelRules.length > 0) await rasterizer.version();
    return { checks: wanted };
  } catch (error) {
    if (!(error instanceof FatalError)) throw error;
    const skipped = `the rules that need a browser did not run (${pixelRules.join(", ")}): ${error.message}`;
    return { checks: wanted.filter(({ needsBrowser }) => !needsBrowser), skipped };
  }
}

/** Lints each theme that the settings name. One that cannot be read does not stop the others. */
export async function lint(settings: Settings, options: LintOptions): Promise<LintResult> {
  const levels = settings.config.lint ?? {};
  checkRuleNames(Object.keys(levels));
  const findings = new Findings(levels);
  const readable: string[] = [];
  for (const { name, source } of findThemes(settings)) {
    if ((await lintFiles(source, settings, findings)) && source.gtkrc !== undefined) readable.push(name);
  }
  const wanted = DRAWING_CHECKS.filter(({ rule }) => options.render && readable.length > 0 && findings.wants(rule));
  const { checks, skipped } = await withoutUnavailable(wanted, options);
  if (checks.length > 0) {
    const gallery = await Gallery.open(settings, options.rasterizer);
    for (const name of readable) await gallery.judge(name, checks, findings);
  }
  return { diagnostics: findings.sorted, skipped };
}
