import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { importDefault } from "../../harness/app/import-module.ts";
import { moduleInputs } from "../../harness/base/files/module-inputs.ts";
import { folderWith } from "../support/render.ts";

const entry = (source, files = {}) => join(folderWith({ "main.ts": source, ...files }), "main.ts");

for (const name of ["main.ts", "main.mjs"]) {
  test(`themeshot resolves in ${name} without being installed`, async () => {
    const folder = folderWith({ [name]: 'import { scene } from "themeshot";\nexport default typeof scene;' });
    assert.is(await importDefault(join(folder, name)), "function");
  });
}

for (const [name, text] of [
  ["part.ts", (value) => `export default ${value} as number;`],
  ["part.mjs", (value) => `export default ${value};`],
  ["part.cjs", (value) => `module.exports = ${value};`],
  ["part.json", (value) => `[${value}]`],
]) {
  test(`a changed ${name} is seen`, async () => {
    const file = entry(`import part from ".//${name}";\nexport default Number(part) + 10;`, { [name]: text(1) });
    const first = await importDefault(file);
    writeFileSync(join(file, "..", name), text(2));
    assert.equal([first, await importDefault(file)], [11, 12]);
  });
}

test("top-level await", async () => {
  assert.is(await importDefault(entry("export default await Promise.resolve(3);")), 3);
});

test("an error names the imported file", async () => {
  const file = entry('import "./part.ts";', { "part.ts": '\n\nthrow new Error("no good");' });
  const { message, at } = await importDefault(file).catch((error) => error);
  assert.equal([message, basename(at.file), at.line], ["no good", "part.ts", 3]);
});

test("a syntax error has its line", async () => {
  const { message, at } = await importDefault(entry("const a = 1;\nconst = 2;")).catch((error) => error);
  assert.equal([message, at.line], ["ParseError: Unexpected token", 2]);
});

test("inputs hold imports of imports, and files that would win if they appeared", () => {
  const file = entry('import { scene } from "themeshot";\nexport * from "./a";', {
    "a.ts": 'import("./lib/b.js");',
    "lib/b.ts": 'import "../main.ts";',
  });
  const { paths, selfContained } = moduleInputs(file);
  for (const name of ["a.ts", "a.js", "lib/b.ts"]) assert.ok(paths.includes(join(file, "..", name)), name);
  assert.is(selfContained, true);
});

for (const source of [
  'import { readFileSync } from "node:fs";',
  'import words from "some-package";',
  "const part = await import(name);",
  'const part = require("./" + name);',
  "const text = process.env.TEXT;",
  "const { env } = process;",
  "const today = new Date();",
  "const width = Math.random();",
]) {
  test(`not self-contained: ${source}`, () => assert.is(moduleInputs(entry(source)).selfContained, false));
}

test.run();
