import { placeScene } from "../../../../harness/toolkits/common/builder/place-scene.ts";
import { readBuilder } from "../../../../harness/toolkits/common/builder/read.ts";
import { Gtk3Renderer } from "../../../../harness/toolkits/gtk3/render/renderer.ts";
import { scene, window } from "../../../../harness/toolkits/gtk3/scene/index.ts";
import { MemoryFiles } from "../css/support.ts";

const SHEET = "/theme/gtk.css";

async function render(loaded, css, variant) {
  const renderer = await Gtk3Renderer.create({ createFiles: () => new MemoryFiles({ [SHEET]: css }) });
  const shot = await renderer.render({ css: SHEET }, loaded, variant);
  const { widgets, nodes } = shot.describe();
  return {
    shot,
    /** The selectors of the nodes with this name, without their direction. */
    nodes: (name) =>
      nodes.map(({ node }) => node.replace(/:dir\(\w+\)/, "")).filter((node) => node.split(/[.:#]/)[0] === name),
    rects: (type) => widgets.filter((widget) => widget.type === type).map(({ rect }) => rect),
    hasColor: (hex) => shot.svg.includes(hex),
  };
}

/** Draws a typed widget in a window. */
export async function draw(widget, css = "", variant = {}) {
  return render(await placeScene(scene(window({}, widget)), "/scene.ts"), css, variant);
}

/** A visible object of a GtkBuilder file. Its properties keep their order. */
export function object(type, properties = {}, inner = "") {
  const { id, ...rest } = properties;
  const all = Object.entries(rest).map(([name, value]) => `<property name="${name}">${value}</property>`);
  const visible = /Store|Adjustment|Column|Renderer/.test(type) ? "" : '<property name="visible">1</property>';
  return `<object class="${type}"${id ? ` id="${id}"` : ""}>${visible}${all.join("")}${inner}</object>`;
}

/** Draws GtkBuilder text in a window, after the objects that it refers to. */
export function drawBuilder(content, before = "", css = "") {
  const xml = `<interface>${before}${object("GtkWindow", { id: "window" }, `<child>${content}</child>`)}</interface>`;
  return render(
    { name: "scene", file: "/scene.ui", options: {}, objects: () => readBuilder(Buffer.from(xml), "/scene.ui", 3) },
    css,
  );
}
