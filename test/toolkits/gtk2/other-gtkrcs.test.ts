import { basename, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { otherGtkrcs } from "../../../harness/toolkits/gtk2/other-gtkrcs.ts";
import { dotPng, GTKRC, Project } from "../../support/project.ts";
import { folderWith } from "../../support/render.ts";
import { inWindow, lintOf, styled } from "./lint/support.ts";

const WHOLE = styled("xthickness = 1");
const PART = 'style "p" { bg_pixmap[NORMAL] = "panel.png" }\nclass "Panel" style "p"';

test("tells variants from fragments, locales' files, includes and backups", () => {
  const folder = folderWith({
    gtkrc: 'include "main.rc"\n# include "gtkrc-panel"',
    "main.rc": `${WHOLE}include "gtkrc-apps"`,
    "gtkrc-apps": PART,
    "gtkrc-dark": 'include "main.rc"\ninclude "gtkrc-dark-apps"',
    "gtkrc-dark-apps": PART,
    "gtkrc-panel": PART,
    "gtkrc.ja_JP": WHOLE,
    "light.gtkrc": WHOLE,
    ...Object.fromEntries(["gtkrc~", "gtkrc.bak", "gtkrc.in", "gtkrc-dark.orig"].map((name) => [name, WHOLE])),
  });
  assert.equal(
    otherGtkrcs(join(folder, "gtkrc")).map(({ file, role }) => `${basename(file)} ${role}`),
    ["gtkrc-dark variant", "gtkrc-panel fragment", "gtkrc.ja_JP locale", "light.gtkrc variant"],
  );
});

test("lint checks a variant, and names a fragment", async () => {
  const files = { "gtk-2.0/gtkrc-dark": styled("", "bg[NORMAL] = 1"), "gtk-2.0/gtkrc-panel": PART };
  assert.equal((await lintOf(WHOLE, { files })).found, ["3 syntax-error", "1 unread-file"]);
});

test("coverage names the files that it leaves out, and does not call their images unnamed", async () => {
  const images = Object.fromEntries(["dark", "panel", "old"].map((name) => [`gtk-2.0/${name}.png`, dotPng(1, 2, 3)]));
  const others = { "gtk-2.0/gtkrc-dark": styled('bg_pixmap[NORMAL] = "dark.png"'), "gtk-2.0/gtkrc-panel": PART };
  const project = new Project({ [GTKRC]: WHOLE, "scenes/a.ui": inWindow(""), ...images, ...others });
  const listing = (...unread) =>
    `Images that no line names\n  gtk-2.0/old.png\n\nFiles that no shot reads\n${unread.map((name) => `  gtk-2.0/${name}\n`).join("")}\n`;
  assert.match((await project.command(["coverage"])).stdout, listing("gtkrc-panel"));
  assert.match((await project.command(["coverage", "--theme", GTKRC])).stdout, listing("gtkrc-dark", "gtkrc-panel"));
});

test.run();
