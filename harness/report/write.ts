import { join } from "node:path";
import { displayPath } from "../base/diagnostics/format.ts";
import { repositoryRoot } from "../base/files/repository.ts";
import { type FileContent, writeAtomically } from "../base/files/write.ts";
import { Output } from "../runner/results/output.ts";
import { causePictureFile, REPORT_FILES } from "../runner/results/report-files.ts";
import { type Results, withStatus } from "../runner/results/results.ts";
import type { Settings } from "../runner/settings.ts";
import { formatPage } from "./html.ts";
import { formatJunit } from "./junit.ts";
import { formatSummary } from "./markdown.ts";
import { formatSinglePage } from "./single-page.ts";

type Folders = Pick<Settings, "root" | "out">;

/** The reports that read no picture, and so are quick enough for every save in `watch`. */
export function writeReports(results: Results, { root, out }: Folders): void {
  const checkout = process.env.CI_PROJECT_DIR || repositoryRoot(root) || root;
  writeAtomically(
    [join(out, REPORT_FILES.page), formatPage({ results })],
    [join(out, REPORT_FILES.summary), formatSummary(results)],
    [join(out, REPORT_FILES.junit), formatJunit(results, displayPath(out, checkout))],
  );
}

/** After a test, also report.html and the causes' pictures. */
export async function writeAllReports(results: Results, folders: Folders): Promise<void> {
  writeReports(results, folders);
  if (results.command !== "test") return;
  const output = new Output(folders.out);
  const hasChanges = withStatus(results, "changed").length > 0;
  const pictures = hasChanges ? (await import("./pictures/cause-pictures.ts")).causePictures(results, output) : [];
  writeAtomically(
    [join(output.path, REPORT_FILES.singlePage), formatSinglePage(results, output, pictures)],
    ...pictures.map(({ rank, png }): FileContent => [join(output.path, causePictureFile(rank)), png]),
  );
}
