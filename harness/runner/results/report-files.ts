/** The reports that lie beside results.json. */
export const REPORT_FILES = {
  page: "index.html",
  singlePage: "report.html",
  summary: "summary.md",
  junit: "junit.xml",
} as const;

/** The before-and-after picture of the cause with this rank, counted from 0. */
export function causePictureFile(rank: number): string {
  return `cause-${rank + 1}.png`;
}

export function isReportFile(name: string): boolean {
  return Object.values<string>(REPORT_FILES).includes(name) || /^cause-\d+\.png$/.test(name);
}
