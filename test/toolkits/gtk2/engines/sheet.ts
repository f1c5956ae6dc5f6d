import { Diagnostics } from "../../../../harness/base/diagnostics/diagnostic.ts";
import { Files } from "../../../../harness/base/files/files.ts";
import { ImageStore } from "../../../../harness/graphics/images/store.ts";
import { Canvas } from "../../../../harness/graphics/svg/canvas.ts";
import { dispatch } from "../../../../harness/toolkits/gtk2/engines/dispatch.ts";
import { EngineSet } from "../../../../harness/toolkits/gtk2/engines/registry.ts";
import { GTK_CLASSES } from "../../../../harness/toolkits/gtk2/style/properties.ts";
import { loadTheme } from "../../../../harness/toolkits/gtk2/style/theme.ts";

/** What shows where nothing is drawn. */
const PAPER = { red: 0xffff, green: 0x8080, blue: 0xffff };

const UNALLOCATED = { x: -1, y: -1, width: 1, height: 1 };

/** A widget that is nothing but a class, a name and a style. `within` lists its ancestors' classes, the nearest first. */
function loneWidget(theme, { type = "GtkButton", name, direction = "ltr", within = [] }) {
  const style = theme.style({ path: name ?? type, classPath: type, type, classes: GTK_CLASSES });
  const parent = within[0] && loneWidget(theme, { type: within[0], within: within.slice(1) });
  return {
    type,
    name,
    direction,
    style,
    parent,
    hasFocus: false,
    facts: {},
    state: "normal",
    allocation: UNALLOCATED,
    isA: (base) => GTK_CLASSES.isA(type, base),
  };
}

/** Hands paint calls straight to the engines, with no layout. Each step is a `call` and a description of its widget. */
export function paintSheet({ gtkrc, steps, width, height, qtrc, ...options }) {
  const files = new Files();
  const engines = new EngineSet(files, qtrc);
  const theme = loadTheme({ files, gtkrc, engines: engines.find, ...options });
  const diagnostics = new Diagnostics();
  const { report } = diagnostics;
  const [canvas, window] = [new Canvas(), { x: 0, y: 0, width, height }];
  const images = new ImageStore().source(files, report);
  canvas.fillRect(window, PAPER);
  const widgets = steps.map(({ call, ...description }) => {
    const widget = loneWidget(theme, description);
    const { style } = widget;
    const background = (state, box) => canvas.fillRect(box, style.bg(state));
    const setting = { canvas, style, widget, window, images, report, background, offscreen: false };
    canvas.clip(call.area ?? window, () => dispatch(engines.chain(style.engine), call, setting));
    return widget;
  });
  return { svg: canvas.toSvg(window), width, height, widgets, diagnostics: [...theme.diagnostics, ...diagnostics.all] };
}
