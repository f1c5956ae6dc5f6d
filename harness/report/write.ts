import { join } from "node:path";
import { writeAtomically } from "../base/files/write.ts";
import { REPORT_FILES } from "../runner/results/report-files.ts";
import type { Results } from "../runner/results/results.ts";
import { formatPage } from "./html.ts";
import { formatJunit } from "./junit.ts";
import { formatSummary } from "./markdown.ts";

export function writeReports(results: Results, out: string): void {
  writeAtomically(
    [join(out, REPORT_FILES.page), formatPage({ results })],
    [join(out, REPORT_FILES.summary), formatSummary(results)],
    [join(out, REPORT_FILES.junit), formatJunit(results)],
  );
}
