import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../base/files/package.ts";
import { DATA_ID, type PageData } from "./page-data.ts";

const ICON =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Crect x='1' y='1' width='10' " +
  "height='10' rx='2' fill='%235b5bd6'/%3E%3Crect x='5' y='5' width='10' height='10' rx='2' fill='%23f0883e'/%3E%3C/svg%3E";

function built(name: string): string {
  return readFileSync(join(PACKAGE_ROOT, "dist/report", name), "utf8");
}

/** The whole page but its pictures. Users' text is in it only as JSON, where no `<` can end the script element. */
export function formatPage(data: PageData): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>themeshot</title>
<link rel="icon" href="${ICON}">
<style>${built("page.css")}</style>
<body>
<noscript>This report needs JavaScript. summary.md, beside it, says the same in text.</noscript>
<script type="application/json" id="${DATA_ID}">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script>${built("page.js")}</script>
</body>
</html>
`;
}
