import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadScene } from "../../../harness/app/load-scene.ts";
import { Gtk2Renderer } from "../../../harness/toolkits/gtk2/render/renderer.ts";
import { dotPng, failureOf } from "../../support/project.ts";
import { folderWith, render } from "../../support/render.ts";

const GTKRC = `# Thème
gtk-color-scheme = "paper:#e8e4dc\\nink:#204060"
style "défaut" {
  fg[NORMAL] = @ink
  engine "pixmap" { image { function = BOX file = "vue d'été/à plat.png" } }
}
class "*" style "défaut"
`;
const SCENE = `<?xml version="1.0" encoding="UTF-8"?>
<interface><object class="GtkWindow"><child><object class="GtkButton">
  <property name="visible">True</property><property name="label">Café
noir</property>
</object></child></object></interface>`;
const IMAGE = "vue d'été/à plat.png";

const renderer = await Gtk2Renderer.guarded({ root: join(folderWith(), ".."), allow: [], fonts: [] });

async function shotOf({ gtkrc = GTKRC, scene = SCENE, name = "plain", linked = false } = {}) {
  const image = { [linked ? "assets/dot.png" : `${name}/${IMAGE}`]: dotPng(200, 0, 0), [`${name}/vue d'été/x`]: "" };
  const folder = join(folderWith({ [`${name}/gtkrc`]: gtkrc, [`${name}/a.ui`]: scene, ...image }), name);
  if (linked) symlinkSync("../../assets/dot.png", join(folder, IMAGE));
  const { svg, diagnostics } = await renderer.render(
    { gtkrc: join(folder, "gtkrc") },
    await loadScene(join(folder, "a.ui")),
  );
  return { svg, diagnostics };
}

const FORMS = {
  CRLF: { gtkrc: GTKRC.replaceAll("\n", "\r\n"), scene: SCENE.replaceAll("\n", "\r\n") },
  "Latin-1": {
    gtkrc: Buffer.from(GTKRC, "latin1"),
    scene: Buffer.from(SCENE.replace("UTF-8", "ISO-8859-1"), "latin1"),
  },
  "a scene with a byte-order mark": { scene: `\ufeff${SCENE}` },
  "a scene in UTF-16": { scene: Buffer.from(`\ufeff${SCENE.replace("UTF-8", "UTF-16")}`, "utf16le") },
  "spaces and other scripts in the path": { name: "Mes thèmes (copy 2) #1 主题" },
  "a linked image": { linked: true },
};

for (const [title, form] of Object.entries(FORMS)) {
  test(`${title} gives the same picture`, async () => {
    const { svg } = await shotOf();
    assert.match(svg, 'fill="#c80000"');
    assert.equal(await shotOf(form), { svg, diagnostics: [] });
  });
}

test("CRLF inside a colour scheme, which GTK does not take, is named", async () => {
  const { diagnostics } = await shotOf({ gtkrc: 'gtk-color-scheme = "paper:#fff\r\nink:#000"' });
  assert.match(diagnostics[0].message, "a CRLF line end inside the string spoils it, so save the file with LF");
});

const NO_SCENES = {
  "the file is empty": "\n",
  "this is a Git LFS pointer, not a scene": "version https://git-lfs.github.com/spec/v1\n",
  "this is a Glade file for GTK 4": "<interface><!-- interface-requires gtk+ 4.0 --><object/></interface>",
  "this is a libglade file": '<!DOCTYPE glade-interface SYSTEM "glade-2.0.dtd"><glade-interface/>',
  "this is a binary file": "PK\x03\x04\0\0",
};

for (const [message, text] of Object.entries(NO_SCENES)) {
  test(`says that ${message}`, async () => assert.match(await failureOf(render(text)), message));
}

test.run();
