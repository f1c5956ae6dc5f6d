import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Files } from "../../../../harness/base/files/files.ts";
import { describeStyle } from "../../../../harness/toolkits/gtk2/style/describe.ts";
import { loadTheme } from "../../../../harness/toolkits/gtk2/style/theme.ts";
import { flattenStyle, subjectOf } from "../../../support/theme.ts";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const recorded = (name) => JSON.parse(readFileSync(here(`recorded/${name}.json`), "utf8"));
const defaults = recorded("empty");

for (const name of readdirSync(here("recorded")).map((file) => file.replace(".json", ""))) {
  test(`${name}.gtkrc resolves as in real GTK`, () => {
    const theme = loadTheme({ gtkrc: here(`fixtures/${name}.gtkrc`), files: new Files(), engines: () => undefined });
    for (const [paths, changed] of Object.entries(recorded(name))) {
      const [path, classPath] = paths.split(" ");
      const values = flattenStyle(describeStyle(theme.style(subjectOf(classPath, path))));
      assert.equal(values, { ...defaults[paths], ...changed }, path);
    }
  });
}

test.run();
