// Bundles the command and the library into dist/. Dependencies stay outside, and each dynamic import becomes its own
// chunk, so that a command loads only what it uses. The report's script and style sheet go to dist/report/, where
// themeshot finds them whether it runs from the bundle or from source.
import { chmodSync, rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
await Promise.all([
  build({
    entryPoints: { cli: "harness/app/cli/main.ts", index: "harness/app/index.ts", gtk3: "harness/app/gtk3.ts" },
    outdir: "dist",
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20.17",
    logLevel: "warning",
  }),
  build({
    entryPoints: [
      { in: "harness/report/client/main.ts", out: "page" },
      { in: "harness/report/client/styles/page.css", out: "page" },
    ],
    outdir: "dist/report",
    bundle: true,
    minify: true,
    format: "iife",
    target: ["chrome123", "firefox120", "safari17.5"],
    logLevel: "warning",
  }),
]);
chmodSync("dist/cli.js", 0o755);
