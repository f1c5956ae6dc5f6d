import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatSarif } from "../../../harness/report/lint/sarif.ts";
import { configText, GTKRC, Project } from "../../support/project.ts";

const UNUSED = 'style "a,%\\n::b" {}\n';
const MESSAGE = 'the style "a,%\\n::b" is never attached with class, widget_class or widget, and is no style\'s parent';

function lint(flags, { gtkrc = UNUSED, lint: levels, path = GTKRC } = {}) {
  const config = levels && { "themeshot.config.ts": configText({ lint: levels }) };
  const env = { GITHUB_WORKSPACE: "" };
  return new Project({ [path]: gtkrc, ...config }, {}).command(["lint", "--no-render", "--theme", path, ...flags], {
    env,
  });
}

test("text has a frame, and a warning exits with 0", async () => {
  const { code, stdout } = await lint([]);
  assert.is(stdout, `gtk-2.0/gtkrc:1:1: warning: ${MESSAGE} [unused-style]\n> 1 | ${UNUSED}    | ^\n\n1 warning\n`);
  assert.is(code, 0);
});

test("JSON, with a rule raised to an error", async () => {
  const { code, stdout } = await lint(["--format", "json"], { lint: { "unused-style": "error" } });
  const found = { rule: "unused-style", severity: "error", file: GTKRC, line: 1, column: 1, message: MESSAGE };
  assert.equal(JSON.parse(stdout), { version: 1, diagnostics: [found] });
  assert.is(code, 1);
});

test("SARIF gives each place as a URI", async () => {
  const { version, runs } = JSON.parse((await lint(["--format", "sarif"], { path: "my thème/gtkrc" })).stdout);
  const physicalLocation = {
    artifactLocation: { uri: "my%20th%C3%A8me/gtkrc" },
    region: { startLine: 1, startColumn: 1 },
  };
  assert.is(version, "2.1.0");
  assert.equal(runs[0].results, [
    { ruleId: "unused-style", level: "warning", message: { text: MESSAGE }, locations: [{ physicalLocation }] },
  ]);
  assert.ok(runs[0].tool.driver.rules.some(({ id }) => id === "unused-style"));
});

test("SARIF paths start at the repository's top, and a finding in no file has a place too", () => {
  const { root, path } = new Project({ ".git/HEAD": "" });
  const found = (at) => ({ rule: "r", severity: "warning", message: "##[error]", at });
  const at = (file) => ({ file, line: 3, column: 1 });
  const context = { rules: {}, root: `${root}/sub`, mainFile: path("sub/main") };
  const text = formatSarif([found(at(path("sub/gtkrc"))), found(at("<xrm>")), found()], context);
  const { results } = JSON.parse(text).runs[0];
  assert.equal(
    results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri),
    ["sub/gtkrc", "sub/main", "sub/main"],
  );
  assert.equal([results[0].message.text, text.includes("##[")], ["##[error]", false]);
});

test("a GitHub annotation keeps a theme's text as text", async () => {
  const { stdout } = await lint(["--format", "github"], { path: "a,b/gtkrc" });
  assert.is(stdout, `::warning file=a%2Cb/gtkrc,line=1,col=1,title=unused-style::${MESSAGE.replace("%", "%25")}\n`);
});

test("a rule can be turned off", async () => {
  assert.is((await lint([], { lint: { "unused-style": "off" } })).stdout, "No faults found.\n");
});

test("a misspelt rule in the config is refused", async () => {
  const { code, stderr } = await lint([], { lint: { "unused-styles": "off" } });
  assert.match(stderr, 'names "unused-styles", and there is no such rule; did you mean "unused-style"?');
  assert.is(code, 2);
});

test.run();
