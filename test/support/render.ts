import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { loadScene } from "../../harness/app/load-scene.ts";
import { placeScene } from "../../harness/toolkits/common/builder/place-scene.ts";
import { describeShot } from "../../harness/toolkits/gtk2/render/describe.ts";
import { Gtk2Renderer } from "../../harness/toolkits/gtk2/render/renderer.ts";

const scratch = mkdtempSync(join(tmpdir(), "themeshot-test-"));
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** A new folder that holds these files. It is removed when the tests end. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

let shared: Promise<Gtk2Renderer> | undefined;

/**
 * Renders a scene, or GtkBuilder text, with `gtkrc` as the theme's text and `files` beside it. Other options are the variant's
 * (`direction`, `dpi`) and the flags' (`hover`, `press`, `focus`, `keys`).
 * The result is the shot, with `json` as `render --json` writes it, `rect(id)`, and `calls(id)` for one widget's paint calls.
 */
export async function render(scene, { gtkrc = "", files = {}, iconTheme, ...rest } = {}) {
  const isText = typeof scene === "string";
  const folder = folderWith({ gtkrc, ...files, ...(isText && { "scene.ui": scene }) });
  const loaded = isText ? await loadScene(join(folder, "scene.ui")) : await placeScene(scene, join(folder, "scene.ts"));
  shared ??= Gtk2Renderer.create();
  const renderer = await (iconTheme ? Gtk2Renderer.create({ iconTheme: join(folder, iconTheme) }) : shared);
  const shot = await renderer.render({ gtkrc: join(folder, "gtkrc") }, loaded, rest, rest);
  const json = describeShot(shot);
  const indexOf = (id) => json.widgets.findIndex((widget) => widget.id === id);
  return {
    ...shot,
    json,
    rect: (id) => json.widgets[indexOf(id)]?.rect,
    calls: (id) => json.paints.filter(({ widget }) => widget === indexOf(id)).map(({ widget: _, ...call }) => call),
  };
}
