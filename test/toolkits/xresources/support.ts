import { join } from "node:path";
import { placeScene } from "../../../harness/app/load-scene.ts";
import { Files } from "../../../harness/base/files/files.ts";
import { Renderer } from "../../../harness/toolkits/gtk2/render/renderer.ts";
import { explainResource, pathOf } from "../../../harness/toolkits/xresources/explain.ts";
import { loadResources } from "../../../harness/toolkits/xresources/load.ts";
import { folderWith } from "../../support/render.ts";

/** Holds one text, whatever path is asked for first. */
class OneFile extends Files {
  constructor(text) {
    super();
    this.text = text;
  }

  read(path) {
    return path === "/theme.ad" ? Buffer.from(this.text) : undefined;
  }
}

export function load(text, { files, ...options } = {}) {
  if (!files) return loadResources({ xresources: "/theme.ad", files: new OneFile(text), ...options });
  const folder = folderWith({ "theme.ad": text, ...files });
  return loadResources({ xresources: join(folder, "theme.ad"), files: new Files(), ...options });
}

/** Each resource as `specifier: value`. */
export function lines(text, options) {
  return load(text, options).database.entries.map(({ origin, value }) => `${origin.property}: ${value}`);
}

export function brief(diagnostics) {
  return diagnostics.map(({ at, rule, message }) => `${at.line} ${rule}: ${message}`);
}

export function ask(text, name, className, options) {
  const resources = load(text, options);
  return explainResource(resources, pathOf(resources, name, className));
}

let renderer: Promise<Renderer> | undefined;

/** The shot, with `rect(type)` for a widget's rectangle and `has(color)` for whether anything is filled with it. */
export async function draw(scene, text = "", { gtkrc, ...options } = {}) {
  const folder = folderWith({ "theme.ad": text, gtkrc: gtkrc ?? "" });
  const source = { xresources: join(folder, "theme.ad"), gtkrc: gtkrc && join(folder, "gtkrc"), ...options };
  renderer ??= Renderer.create();
  const shot = await (await renderer).render(source, await placeScene(scene, join(folder, "scene.ts")));
  const rect = (type) => {
    const widget = shot.widgets.find((each) => each.type === type && each.isMapped);
    return widget && Object.values(widget.allocation);
  };
  return { ...shot, rect, has: (color) => shot.svg.includes(`fill="${color}"`) };
}
