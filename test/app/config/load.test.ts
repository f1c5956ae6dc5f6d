import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadProject } from "../../../harness/app/config/load.ts";
import { configText, failureOf, Project } from "../../support/project.ts";

const withConfig = (config) =>
  new Project({ "themeshot.config.ts": typeof config === "string" ? config : configText(config) });

async function errorOf(config) {
  const error = await loadProject(withConfig(config).root).catch((thrown) => thrown);
  return `${error.at.line}:${error.at.column} ${error.message}`;
}

test("no config", async () => {
  const { root } = new Project();
  assert.equal(await loadProject(root), { root, config: {} });
});

test("a named config must exist", async () => {
  assert.is(await failureOf(loadProject(new Project().root, "other.ts")), "there is no config file other.ts");
});

test("paths start at the config, and flags at the current folder", async () => {
  const project = new Project({
    "sub/custom.ts": configText({ baselines: "pictures", out: "results", allow: ["../art"] }),
  });
  const { root, baselines, out, allow } = await project.settings({ config: "sub/custom.ts", out: "here" });
  assert.equal([root, baselines, out, ...allow], ["sub", "sub/pictures", "here", "art"].map(project.path));
});

test("flags win", async () => {
  const project = withConfig({ tolerance: { threshold: 0.1, pixels: 5 }, workers: 3, filter: "a" });
  const { tolerance, workers, filter } = await project.settings({ maxPixels: 0, workers: 1, filter: ["b"] });
  assert.equal([tolerance, workers, filter], [{ threshold: 0.1, pixels: 0 }, 1, ["b"]]);
});

for (const [title, config, expected] of [
  ["a misspelt setting", { theme: "x" }, '3:4 theme is not a setting; did you mean "themes"?'],
  ["a wrong type", { out: "x", workers: "2" }, '4:4 workers must be a whole number from 1 up, not "2"'],
  ["a range", { tolerance: { threshold: 2 } }, "4:6 tolerance.threshold must be a number from 0 to 1, not 2"],
  [
    "a choice",
    { themes: [{ path: "x", dialect: "gtk3" }] },
    '6:8 themes[0].dialect must be "gtk1" or "gtk2", not "gtk3"',
  ],
  ["a theme with no path", { themes: ["x", { name: "y" }] }, "3:4 themes[1].path is missing"],
  [
    "a theme's name",
    { themes: [{ path: "x", name: "../y" }] },
    '6:8 themes[0].name must be a name that a folder can have, not "../y"',
  ],
  [
    "a variant's name",
    { variants: { "a/b": {} } },
    '4:6 variants.a/b needs a name made of letters, digits, "-" and "_"',
  ],
  [
    "a lint level",
    { lint: { "missing-image": "on" } },
    '4:6 lint.missing-image must be "off" or "warning" or "error", not "on"',
  ],
  ["not an object", "export default [];", "1:1 the config must be an object, not a list"],
  ["no export", "export const out = 1;", "1:1 a config must end with `export default defineConfig({ … })`"],
]) {
  test(title, async () => assert.is(await errorOf(config), expected));
}

test("a missing font", async () => {
  assert.is(
    await failureOf(withConfig({ fonts: ["a.ttf"] }).settings()),
    'the config\'s "fonts" names a.ttf, and there is no such file',
  );
});

test("the variant rtl is right to left and no more", async () => {
  assert.match(
    await failureOf(withConfig({ variants: { rtl: { dpi: 192 } } }).settings()),
    'must be { direction: "rtl" }',
  );
});

test.run();
