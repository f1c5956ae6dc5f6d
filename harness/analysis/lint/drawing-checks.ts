import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { FatalError } from "../../base/diagnostics/fatal.ts";
import type { DrawingCheck, DrawingTools, NamedShot } from "../../model/lint.ts";
import type { Findings } from "./findings.ts";

/** A scene that cannot be drawn is a finding, and the others are still checked. */
async function attempt(findings: Findings, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof FatalError) throw error;
    findings.add([error.toDiagnostic()]);
  }
}

/** Runs one toolkit's checks on one theme. Each of `shots` renders a scene. */
export async function runDrawingChecks(
  checks: readonly DrawingCheck[],
  shots: readonly (() => Promise<NamedShot>)[],
  tools: DrawingTools,
  findings: Findings,
): Promise<void> {
  for (const render of shots) {
    await attempt(findings, async () => {
      const shot = await render();
      findings.add((await Promise.all(checks.map((check) => check.shot?.(shot, tools) ?? []))).flat());
    });
  }
  for (const check of checks) await attempt(findings, async () => findings.add((await check.theme?.(tools)) ?? []));
}
