import { chmodSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { findNamedBrowser } from "../../../harness/graphics/raster/find-browser.ts";
import { folderWith } from "../../support/render.ts";

const PROGRAMS = ["programs/Google/Chrome/Application/chrome.exe", "bin/brave.exe", "bin/google-chrome"];
const disk = folderWith(Object.fromEntries(PROGRAMS.map((name) => [name, ""])));
const [chrome, brave, linuxChrome] = PROGRAMS.map((name) => join(disk, name));
for (const name of PROGRAMS) chmodSync(join(disk, name), 0o755);

test("on Windows, a browser is found by its short name or on the PATH, with or without .exe", () => {
  const windows = {
    platform: "win32",
    env: { PROGRAMFILES: join(disk, "programs"), PATH: `none;${join(disk, "bin")}` },
  };
  assert.equal(
    ["chrome", "Chrome.exe", "brave", "brave.exe", "msedge"].map((name) => findNamedBrowser(name, windows)),
    [chrome, chrome, brave, brave, undefined],
  );
});

test("on Linux, the short name stands for the usual command", () => {
  assert.is(findNamedBrowser("chrome", { platform: "linux", env: { PATH: join(disk, "bin") } }), linuxChrome);
});

test.run();
