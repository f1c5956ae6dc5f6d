import { existsSync } from "node:fs";
import { allRules } from "../../analysis/lint/catalog.ts";
import { printable } from "../../base/diagnostics/format.ts";
import { Rasterizer } from "../../graphics/raster/rasterizer.ts";
import { FORMATS } from "../../report/lint/index.ts";
import { lint } from "../../runner/lint.ts";
import type { RunFlags } from "../../runner/settings.ts";
import { resolveSettings } from "../settings.ts";
import { EXIT } from "./exit.ts";

interface LintFlags extends RunFlags {
  readonly format: keyof typeof FORMATS;
  readonly render: boolean;
}

export async function lintCommand(flags: LintFlags): Promise<number> {
  const settings = await resolveSettings(flags);
  const rasterizer = new Rasterizer(settings.browser);
  const { diagnostics, skipped, firstFile } = await lint(settings, { render: flags.render, rasterizer }).finally(() =>
    rasterizer.close(),
  );
  if (skipped) console.error(printable(`notice: ${skipped}`));
  const mainFile = settings.configInputs().find(existsSync) ?? firstFile ?? settings.root;
  const context = { rules: allRules(settings.host.toolkits), root: settings.root, mainFile };
  process.stdout.write(FORMATS[flags.format](diagnostics, context));
  return diagnostics.some(({ severity }) => severity === "error") ? EXIT.findings : EXIT.fine;
}
