import { dirname } from "node:path";
import { Diagnostics } from "../../../base/diagnostics/diagnostic.ts";
import type { ImageStore } from "../../../graphics/images/store.ts";
import { Canvas } from "../../../graphics/svg/canvas.ts";
import { createTypesetter, type Fonts } from "../../../graphics/text/typesetter.ts";
import type { Extras, Variant } from "../../../model/render.ts";
import type { LoadedScene } from "../../../model/scene.ts";
import type { ShotElement } from "../../../model/shot.ts";
import { reportingBadValues } from "../../common/builder/bad-values.ts";
import { IconFinder } from "../icons/icons.ts";
import { IconSizes } from "../icons/sizes.ts";
import { Painter } from "../paint/painter.ts";
import { recordedCalls } from "../paint/surface.ts";
import { toElement } from "../record/elements.ts";
import { Classes } from "../style/classes.ts";
import type { Style } from "../style/style.ts";
import type { Application } from "../widgets/context.ts";
import { layOut } from "../widgets/layout.ts";
import { buildWindow } from "./build-window.ts";
import { describeShot } from "./describe.ts";
import { drawScreen } from "./draw.ts";
import { drawKeyTable } from "./key-table.ts";
import { pressKey } from "./keys.ts";
import type { OpenedTheme } from "./open-theme.ts";
import type { Gtk2Shot } from "./types.ts";

const DEFAULT_DPI = 96;

/** What outlives a shot. */
interface Shared extends OpenedTheme {
  readonly fonts: Fonts;
  readonly images: ImageStore;
  readonly application: Application | undefined;
}

function render(
  shared: Shared,
  scene: LoadedScene,
  variant: Variant,
  extras: Extras,
  diagnostics: Diagnostics,
): Gtk2Shot {
  const { theme, engines, files, fonts, application } = shared;
  const { options } = scene;
  const { direction = "ltr", dpi = DEFAULT_DPI } = variant;
  const { report } = diagnostics;
  const images = shared.images.source(files, report, theme);
  const typesetter = createTypesetter(fonts, { dpi, report });
  const classes = new Classes({ ...options.classes, ...application?.classes });
  const sizes = new IconSizes(options.iconSizes);
  const enginesOf = (style: Style) => engines.chain(style.engine);
  const icons = new IconFinder({
    sizes,
    theme: shared.iconTheme,
    images,
    report,
    folder: dirname(scene.file),
    enginesOf,
  });

  const specs = scene.objects({
    get stockIds() {
      return theme.stockIds;
    },
    iconSizes: [...sizes.all(theme.settings.string("gtk-icon-sizes")).keys()],
  });
  const toplevel = buildWindow(specs, options, extras, {
    direction,
    dpi,
    classes,
    typesetter,
    icons,
    report,
    application,
    style: (subject) => theme.style({ classes, ...subject }),
  });
  const windowSize = layOut(toplevel);
  const screen = Painter.record(toplevel);
  const canvas = new Canvas();
  drawScreen({ canvas, images, report, enginesOf }, screen);

  const { objects } = toplevel.context;
  const listed = Object.entries(options.keys ?? {}).flatMap(([id, keys]) =>
    keys.map((key) => pressKey(theme, classes, objects.named(id, "keys"), { id, key }, true)),
  );
  const asked = (extras.keys ?? []).flatMap((request) => {
    const widget = objects.find(request.id);
    return widget ? [pressKey(theme, classes, widget, request, false)] : [];
  });
  const size = listed.length > 0 ? drawKeyTable(canvas, typesetter, listed, windowSize) : windowSize;
  const widgets = [toplevel, ...toplevel.descendants()];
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
    redraw: (onto, omitted) => drawScreen({ canvas: onto, images, report, enginesOf, omitted }, screen),
  };
}

/** The whole way from a scene to its SVG: build, lay out, record paint calls, and run them on the engines. */
export function renderScene(shared: Shared, scene: LoadedScene, variant: Variant, extras: Extras): Gtk2Shot {
  const diagnostics = new Diagnostics();
  return reportingBadValues(diagnostics.report, () => render(shared, scene, variant, extras, diagnostics));
}
