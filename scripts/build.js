// Bundles the command and the library into dist/. Dependencies stay outside, and each dynamic import becomes its own
// chunk, so that a command loads only what it uses.
import { chmodSync, rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: { cli: "harness/cli/main.ts", index: "harness/index.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20.11",
  logLevel: "warning",
});
chmodSync("dist/cli.js", 0o755);
