import { join } from "node:path";
import { Gtk3Renderer } from "../../../../harness/toolkits/gtk3/render/renderer.ts";
import { folderWith } from "../../../support/render.ts";

export const renderer = await Gtk3Renderer.create();

export function sourceOf(css, files = {}) {
  return { css: join(folderWith({ "gtk.css": css, ...files }), "gtk.css"), followsSettings: true };
}

export function draw(css, specimens, files) {
  return renderer.render(sourceOf(css, files), { name: "sheet", file: "", objects: () => [], options: {}, specimens });
}
