import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { GTKRC, Project, sceneModule, themeText } from "../support/project.ts";

/** Prints the address of each script that the process has loaded, as it ends. */
const LISTER = `
const session = new (require("node:inspector").Session)();
session.connect();
session.on("Debugger.scriptParsed", ({ params }) => require("node:fs").appendFileSync("loaded.txt", params.url + "\\n"));
process.on("exit", () => session.post("Debugger.enable"));
`;

/** The few lines that tell whether a project has a GTK 3 theme, or shots of one. */
const FINDERS = /^toolkits\/gtk3\/(toolkit|find|source|theme\/find|record\/rules)\.ts$|\/sass-record\.ts$/;
const GTK3_OR_SASS = /gtk3|sass|postcss|source-map-js/;

/** The bundler heads each module's code with its path. */
function namesIn(url) {
  const [, name] = /.*\/node_modules\/([^/]+)/.exec(url) ?? [];
  if (name || !/^file:.*\/dist\/[^/]+$/.test(url)) return name ?? [];
  return [...readFileSync(fileURLToPath(url), "utf8").matchAll(/^\/\/ harness\/(.+)/gm)].map(([, path]) => path);
}

/** The modules of harness/ and the packages that a command loads. */
async function loadedBy(project, args) {
  project.write("lister.cjs", LISTER);
  project.write("loaded.txt", "");
  const { stdout } = await project.command(args, { node: ["--require", project.path("lister.cjs")] });
  assert.match(stdout, /^\d+ shots?: /m);
  return [...new Set(project.read("loaded.txt").toString().split("\n").flatMap(namesIn))];
}

test("a GTK 2 project loads no code for GTK 3 or Sass", async () => {
  const project = new Project({}, { [GTKRC]: themeText(), "scenes/a.ts": sceneModule() });
  const recording = await loadedBy(project, ["update"]);
  project.write(GTKRC, themeText("#909090"));
  const blaming = await loadedBy(project, ["test"]);
  assert.ok(recording.includes("toolkits/gtk2/render/renderer.ts") && blaming.includes("pixelmatch"));
  assert.equal(
    [...recording, ...blaming].filter((name) => GTK3_OR_SASS.test(name) && !FINDERS.test(name)),
    [],
  );
});

test.run();
