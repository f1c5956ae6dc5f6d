import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { Gtk3Renderer } from "../../../../harness/toolkits/gtk3/render/renderer.ts";
import { RECORDED } from "../../../conformance/gtk3/drawing/sets.ts";
import { prepareScene } from "../../../conformance/gtk3/scenes.ts";
import { child, widget } from "../../../conformance/gtk3/trees/spec.ts";
import { comparePixels } from "../../../conformance/pixels.ts";
import { sharedRasterizer } from "../../../support/browser.ts";
import { folderWith } from "../../../support/render.ts";

const renderer = Gtk3Renderer.create();

/** Our shot of `{ name, objects }`, with no icon theme. */
export async function shoot(css, given, variant = {}) {
  const { scene, extras } = await prepareScene(given);
  return (await renderer).render({ css }, scene, variant, extras);
}

/** The shot of one widget, under a style sheet given as text. */
export function shootOne(css, type = "GtkLabel", values = { "width-request": 60, "height-request": 40 }, files = {}) {
  const objects = [widget("GtkWindow", {}, [child(widget(type, { id: "subject", ...values }))])];
  return shoot(join(folderWith({ "gtk.css": css, ...files }), "gtk.css"), { name: "one", objects });
}

/** Compares a shot with the picture that real GTK gave. The wrong pixels are red in `picture`. */
export async function compareWithGtk(shot, name) {
  const real = PNG.sync.read(readFileSync(join(RECORDED, `${name}.png`)));
  return comparePixels(real, await sharedRasterizer.rasterize(shot));
}
