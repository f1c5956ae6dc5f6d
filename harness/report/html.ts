import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../base/files/package.ts";
import { DATA_ID, FALLBACK_ID, type PageData } from "./page-data.ts";

const ICON =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Crect x='1' y='1' width='10' " +
  "height='10' rx='2' fill='%235b5bd6'/%3E%3Crect x='5' y='5' width='10' height='10' rx='2' fill='%23f0883e'/%3E%3C/svg%3E";

const NEEDS_SCRIPTS =
  "<noscript>This report needs JavaScript. summary.md, beside it, says the same in text.</noscript>";

function built(name: string): string {
  return readFileSync(join(PACKAGE_ROOT, "dist/report", name), "utf8");
}

/** JSON in which no `<` can end the script element. */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}

/** `fallback` is the markup that shows where scripts may not run. */
export function formatPage(data: PageData, fallback = NEEDS_SCRIPTS): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>themeshot</title>
<link rel="icon" href="${ICON}">
<style>${built("page.css")}</style>
<body>
<div id="${FALLBACK_ID}">${fallback}</div>
<script type="application/json" id="${DATA_ID}">${scriptJson(data)}</script>
<script>${built("page.js")}</script>
</body>
</html>
`;
}
