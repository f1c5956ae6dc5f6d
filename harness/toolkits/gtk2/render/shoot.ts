import { dirname } from "node:path";
import { Diagnostics } from "../../../base/diagnostics/diagnostic.ts";
import type { Files } from "../../../base/files/files.ts";
import type { ImageStore } from "../../../graphics/images/store.ts";
import { Canvas } from "../../../graphics/svg/canvas.ts";
import { createTypesetter, type Fonts } from "../../../graphics/text/typesetter.ts";
import type { LoadedScene } from "../../../model/scene.ts";
import type { IconTheme } from "../../common/icons/icon-theme.ts";
import type { EngineSet } from "../engines/registry.ts";
import { IconFinder } from "../icons/icons.ts";
import { IconSizes } from "../icons/sizes.ts";
import { Painter } from "../paint/painter.ts";
import { recordedCalls } from "../paint/surface.ts";
import { Classes } from "../style/classes.ts";
import type { Style } from "../style/style.ts";
import type { Theme } from "../style/theme.ts";
import { layOut } from "../widgets/layout.ts";
import { drawScreen } from "./draw.ts";
import { drawKeyTable } from "./key-table.ts";
import { pressKey } from "./keys.ts";
import { stage } from "./stage.ts";
import type { Extras, Shot, Variant } from "./types.ts";

const DEFAULT_DPI = 96;

/** What outlives a shot. */
export interface Resources {
  readonly theme: Theme;
  readonly engines: EngineSet;
  readonly files: Files;
  readonly iconTheme: IconTheme | undefined;
  readonly fonts: Fonts;
  readonly images: ImageStore;
}

/** The whole way from a scene to its SVG: build, lay out, record paint calls, and run them on the engines. */
export function shoot(resources: Resources, scene: LoadedScene, variant: Variant, extras: Extras): Shot {
  const { theme, engines, files, fonts } = resources;
  const { options } = scene;
  const { direction = "ltr", dpi = DEFAULT_DPI } = variant;
  const diagnostics = new Diagnostics();
  const { report } = diagnostics;
  const images = resources.images.source(files, report, theme);
  const typesetter = createTypesetter(fonts, { dpi, report });
  const classes = new Classes(options.classes);
  const sizes = new IconSizes(options.iconSizes);
  const enginesOf = (style: Style) => engines.chain(style.engine);
  const icons = new IconFinder({
    sizes,
    theme: resources.iconTheme,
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
  const toplevel = stage(specs, options, extras, {
    direction,
    dpi,
    classes,
    typesetter,
    icons,
    report,
    xresources: theme.xresources,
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
  return {
    ...size,
    svg: canvas.toSvg(size),
    diagnostics: [...theme.diagnostics, ...diagnostics.all],
    widgets: [toplevel, ...toplevel.descendants()],
    paints: recordedCalls(screen),
    keys: [...listed, ...asked],
    theme,
    inputs: files.touched,
    redraw: (onto, omitted) => drawScreen({ canvas: onto, images, report, enginesOf, omitted }, screen),
  };
}
