import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, posix, sep } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { PACKAGE_ROOT } from "../harness/base/files/package.ts";

const HARNESS = join(PACKAGE_ROOT, "harness");
const BELOW_TOOLKITS = ["base", "graphics", "model"];
const TOOLKITS = ["toolkits/common", "toolkits/gtk2", "toolkits/xresources", "toolkits/gtk3"];

/** What each group may import, besides itself. */
const ALLOWED = {
  base: [],
  graphics: ["base"],
  model: ["base", "graphics"],
  "toolkits/common": BELOW_TOOLKITS,
  "toolkits/gtk2": [...BELOW_TOOLKITS, "toolkits/common"],
  "toolkits/xresources": [...BELOW_TOOLKITS, "toolkits/common", "toolkits/gtk2"],
  "toolkits/gtk3": [...BELOW_TOOLKITS, "toolkits/common"],
  analysis: BELOW_TOOLKITS,
  runner: [...BELOW_TOOLKITS, "analysis"],
  report: [...BELOW_TOOLKITS, "analysis", "runner"],
  app: [...BELOW_TOOLKITS, ...TOOLKITS, "analysis", "runner", "report"],
};

const FILES = readdirSync(HARNESS, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.replaceAll(sep, "/"));

const sourceOf = (file) => readFileSync(join(HARNESS, file), "utf8");
const groupOf = (file) => Object.keys(ALLOWED).find((group) => file.startsWith(`${group}/`));

/** Type imports and dynamic ones count too. */
function forbiddenImports(file, source) {
  const group = groupOf(file);
  return [...source.matchAll(/(?:from |import\(?\s*)"(\.[^"]+|themeshot[^"]*)"/g)]
    .map(([, path]) => (path.startsWith(".") ? posix.join(dirname(file), path) : "app/index.ts"))
    .filter((target) => groupOf(target) !== group && !ALLOWED[group]?.includes(groupOf(target)))
    .map((target) => `${file} imports ${target}`);
}

test("every source file is in a group", () => {
  assert.ok(FILES.length > 0);
  assert.equal(
    FILES.filter((file) => !groupOf(file)),
    [],
  );
});

test("each group imports only from those before it, and only app/ from the toolkits", () => {
  assert.equal(
    FILES.flatMap((file) => forbiddenImports(file, sourceOf(file))),
    [],
  );
});

test("the check sees every form of import", () => {
  const target = '"../toolkits/gtk2/source.ts"';
  for (const line of [`import type { A } from ${target};`, `export * from ${target};`, `await import(${target});`]) {
    assert.equal(forbiddenImports("runner/run.ts", line), ["runner/run.ts imports toolkits/gtk2/source.ts"]);
  }
});

test("GTK 2 knows nothing of X resources", () => {
  const knowing = FILES.filter(
    (file) => groupOf(file) === "toolkits/gtk2" && /xresources|\bEmacs[A-Z]/.test(sourceOf(file)),
  );
  assert.equal(knowing, []);
});

test.run();
