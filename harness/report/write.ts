import { join } from "node:path";
import { writeAtomically } from "../files/write.ts";
import type { Results } from "../run/results.ts";
import { REPORT_FILES } from "./files.ts";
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
