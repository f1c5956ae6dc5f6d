import { readFileSync } from "node:fs";
import { join } from "node:path";
import semver from "semver";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { PACKAGE_ROOT } from "../../harness/base/files/package.ts";

test("every dependency runs on each Node that themeshot claims", () => {
  const { packages } = JSON.parse(readFileSync(join(PACKAGE_ROOT, "package-lock.json"), "utf8"));
  // A package for one system only may leave out a Node that does not exist for that system.
  const needed = Object.entries(packages).filter(
    ([, { dev, os, cpu, engines }]) => !dev && !os && !cpu && engines?.node,
  );
  const stricter = needed.filter(([, { engines }]) => !semver.subset(packages[""].engines.node, engines.node));
  assert.ok(needed.length > 1);
  assert.equal(
    stricter.map(([name]) => name),
    [],
  );
});

test.run();
