import { measureCoverage } from "../coverage/coverage.ts";
import { formatLcov } from "../coverage/lcov.ts";
import { formatCoverage } from "../coverage/text.ts";
import { formatDiagnostic } from "../diagnostics/format.ts";
import { writeAtomically } from "../files/write.ts";
import { type RunFlags, resolveSettings } from "../run/settings.ts";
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
