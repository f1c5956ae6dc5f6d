import { join } from "node:path";
import { Files } from "../../../harness/base/files/files.ts";
import { placeScene } from "../../../harness/toolkits/common/builder/place-scene.ts";
import { explainResource, pathOf } from "../../../harness/toolkits/xresources/explain.ts";
import { loadResources } from "../../../harness/toolkits/xresources/load.ts";
import { EmacsRenderer } from "../../../harness/toolkits/xresources/renderer.ts";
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

let renderer: Promise<EmacsRenderer> | undefined;

/** The shot, with `rect(type)` for a widget's rectangle and `has(color)` for whether anything is filled with it. */
export async function draw(scene, text = "", { gtkrc, ...options } = {}) {
  const folder = folderWith({ "theme.ad": text, gtkrc: gtkrc ?? "" });
  const source = {
    gtkrc: { file: gtkrc && join(folder, "gtkrc") },
    xresources: { file: join(folder, "theme.ad"), options },
  };
  renderer ??= EmacsRenderer.create({ root: join(folder, ".."), allow: [], fonts: [] });
  const shot = await (await renderer).render(source, await placeScene(scene, join(folder, "scene.ts")), {});
  const rect = (type) => {
    const widget = shot.widgets.find((each) => each.type === type && each.isMapped);
    return widget && Object.values(widget.allocation);
  };
  return { ...shot, rect, has: (color) => shot.svg.includes(`fill="${color}"`) };
}
