import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { guardedFiles } from "../../../harness/model/access.ts";
import { failureOf } from "../../support/project.ts";
import { folderWith } from "../../support/render.ts";

function setUp({ gtkrc = "project/gtk-2.0/gtkrc", links = {}, allow = [] } = {}) {
  const top = folderWith({
    "project/gtk-2.0/gtkrc": "own",
    "project/assets/a.png": "asset",
    "project/.git/config": "private",
    "project-two/file": "private",
    "elsewhere/Theme/gtk-2.0/gtkrc": "other",
    "elsewhere/Theme/assets/a.png": "its asset",
    "elsewhere/private/gtkrc": "private",
    "data/pixmaps/a.png": "standard",
  });
  const at = (name) => join(top, name);
  for (const [link, target] of Object.entries(links)) symlinkSync(at(target), at(link));
  const files = guardedFiles([at(gtkrc)], { root: at("project"), allow: allow.map(at) });
  return { at, files, read: (name) => files.read(`${top}/${name}`)?.toString() };
}

test("the project is readable, also through links", () => {
  const { read } = setUp({ links: { "project/gtk-2.0/assets": "project/assets" } });
  assert.equal([read("project/gtk-2.0/gtkrc"), read("project/gtk-2.0/assets/a.png")], ["own", "asset"]);
});

test("a refusal names the line and the cure", () => {
  const { files, at } = setUp();
  const from = { file: "gtkrc", line: 3, column: 9 };
  const says = (error) => error.at === from && /is not read: it lies outside the project.*"allow"/.test(error.message);
  assert.throws(() => files.read(at("elsewhere/private/gtkrc"), from), says);
});

test("no way up and out", async () => {
  assert.match(await failureOf(() => setUp().read("project/gtk-2.0/../../elsewhere/private/gtkrc")), "is not read");
});

test("a folder whose name starts like the project's", async () => {
  assert.match(await failureOf(() => setUp().read("project-two/file")), "is not read");
});

test("a link out of the project", async () => {
  const { read } = setUp({ links: { "project/a.png": "elsewhere/private/gtkrc" } });
  assert.match(await failureOf(() => read("project/a.png")), "it is a link to a place outside the project");
});

test("a theme folder that is a link widens nothing", async () => {
  const { read } = setUp({ gtkrc: "project/linked/gtkrc", links: { "project/linked": "elsewhere/private" } });
  assert.match(await failureOf(() => read("project/linked/gtkrc")), "is not read");
});

test(".git is closed, even when allowed", async () => {
  const { read } = setUp({ links: { "project/a.rc": "project/.git/config" }, allow: ["project/.git"] });
  assert.match(await failureOf(() => read("project/.git/config")), "it lies inside .git");
  assert.match(await failureOf(() => read("project/a.rc")), "it is a link to a place inside .git");
});

test("a theme outside the project has its own tree", async () => {
  const { read } = setUp({ gtkrc: "elsewhere/Theme/gtk-2.0/gtkrc" });
  assert.is(read("elsewhere/Theme/assets/a.png"), "its asset");
  assert.match(await failureOf(() => read("elsewhere/private/gtkrc")), "is not read");
});

test("an allowed folder", () => {
  assert.is(setUp({ allow: ["elsewhere/private"] }).read("elsewhere/private/gtkrc"), "private");
});

test("a standard folder", () => {
  const { at } = setUp();
  const { XDG_DATA_DIRS: before = "" } = process.env;
  process.env.XDG_DATA_DIRS = at("data");
  const files = guardedFiles([at("project/gtk-2.0/gtkrc")], { root: at("project") });
  process.env.XDG_DATA_DIRS = before;
  assert.is(files.read(at("data/pixmaps/a.png")).toString(), "standard");
});

test("closed folders list nothing", () => {
  const { files, at } = setUp();
  assert.equal(
    ["project/assets", "project/.git", "elsewhere"].map((name) => files.list(at(name))),
    [["a.png"], [], []],
  );
});

test("a pipe is no file, and is not opened", () => {
  const { read, at } = setUp();
  execFileSync("mkfifo", [at("project/pipe")]);
  assert.is(read("project/pipe"), undefined);
});

test("a loop of links is no file", () => {
  assert.is(setUp({ links: { "project/loop": "project/loop" } }).read("project/loop"), undefined);
});

test.run();
