/** The reports that lie beside results.json. */
export const REPORT_FILES = { page: "index.html", summary: "summary.md", junit: "junit.xml" } as const;
