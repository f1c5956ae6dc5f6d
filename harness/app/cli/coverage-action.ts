import { formatLcov } from "../../analysis/coverage/lcov.ts";
import { formatCoverage } from "../../analysis/coverage/text.ts";
import { formatDiagnostic } from "../../base/diagnostics/format.ts";
import { writeAtomically } from "../../base/files/write.ts";
import { measureCoverage } from "../../runner/coverage.ts";
import type { RunFlags } from "../../runner/settings.ts";
import { resolveSettings } from "../settings.ts";
import { EXIT } from "./exit.ts";

interface CoverageFlags extends RunFlags {
  readonly format: "text" | "lcov";
  readonly lcov?: string;
}

export async function coverageCommand(flags: CoverageFlags): Promise<number> {
  const coverage = await measureCoverage(await resolveSettings(flags));
  for (const error of coverage.errors) console.error(formatDiagnostic(error));
  if (flags.lcov !== undefined) writeAtomically([flags.lcov, formatLcov(coverage)]);
  process.stdout.write(flags.format === "lcov" ? formatLcov(coverage) : formatCoverage(coverage));
  return coverage.errors.length > 0 ? EXIT.findings : EXIT.fine;
}
