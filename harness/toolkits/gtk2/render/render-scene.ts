import { Diagnostics } from "../../../base/diagnostics/diagnostic.ts";
import { Canvas } from "../../../graphics/svg/canvas.ts";
import type { Extras, Variant } from "../../../model/render.ts";
import type { LoadedScene } from "../../../model/scene.ts";
import type { ShotElement } from "../../../model/shot.ts";
import { reportingBadValues } from "../../common/builder/bad-values.ts";
import { recordedCalls } from "../paint/surface.ts";
import { toElement } from "../record/elements.ts";
import { describeShot } from "./describe.ts";
import { drawKeyTable } from "./key-table.ts";
import { pressKey } from "./keys.ts";
import { paintWindow, type Shared } from "./paint-window.ts";
import type { Gtk2Shot } from "./types.ts";

function render(
  shared: Shared,
  scene: LoadedScene,
  variant: Variant,
  extras: Extras,
  diagnostics: Diagnostics,
): Gtk2Shot {
  const { theme, files } = shared;
  const { options } = scene;
  const {
    toplevel,
    widgets,
    size: windowSize,
    screen,
    draw,
  } = paintWindow(shared, scene, variant, extras, diagnostics.report);
  const canvas = new Canvas();
  draw(canvas, screen);

  const { objects, classes, typesetter } = toplevel.context;
  const listed = Object.entries(options.keys ?? {}).flatMap(([id, keys]) =>
    keys.map((key) => pressKey(theme, classes, objects.named(id, "keys"), { id, key }, true)),
  );
  const asked = (extras.keys ?? []).flatMap((request) => {
    const widget = objects.find(request.id);
    return widget ? [pressKey(theme, classes, widget, request, false)] : [];
  });
  const size = listed.length > 0 ? drawKeyTable(canvas, typesetter, listed, windowSize) : windowSize;
  const drawn = { widgets, paints: recordedCalls(screen), keys: [...listed, ...asked] };
  let elements: ShotElement[] | undefined;
  return {
    ...size,
    ...drawn,
    svg: canvas.toSvg(size),
    diagnostics: [...theme.diagnostics, ...diagnostics.all],
    theme,
    cascade: theme,
    elements: () => (elements ??= widgets.map((widget) => toElement(widget, theme.sheet))),
    describe: () => describeShot(drawn),
    inputs: files.touched,
    withTheme: (other) => renderScene({ ...shared, theme: other }, scene, variant, extras),
    redraw: (onto, omitted) => draw(onto, screen, omitted),
  };
}

/** The whole way from a scene to its SVG: build, lay out, record paint calls, and run them on the engines. */
export function renderScene(shared: Shared, scene: LoadedScene, variant: Variant, extras: Extras): Gtk2Shot {
  const diagnostics = new Diagnostics();
  return reportingBadValues(diagnostics.report, () => render(shared, scene, variant, extras, diagnostics));
}
