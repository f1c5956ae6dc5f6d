import { dirname } from "node:path";
import type { Report } from "../../../base/diagnostics/diagnostic.ts";
import type { Size } from "../../../base/geometry/rect.ts";
import type { ImageStore } from "../../../graphics/images/store.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import { createTypesetter, type Fonts } from "../../../graphics/text/typesetter.ts";
import type { Extras, Variant } from "../../../model/render.ts";
import type { LoadedScene } from "../../../model/scene.ts";
import { IconFinder } from "../icons/icons.ts";
import { IconSizes } from "../icons/sizes.ts";
import { Painter } from "../paint/painter.ts";
import type { Surface } from "../paint/surface.ts";
import { Classes } from "../style/classes.ts";
import type { Style } from "../style/style.ts";
import type { Application } from "../widgets/context.ts";
import { layOut } from "../widgets/layout.ts";
import type { Widget } from "../widgets/widget.ts";
import { buildWindow } from "./build-window.ts";
import { drawScreen } from "./draw.ts";
import type { OpenedTheme } from "./open-theme.ts";

export const DEFAULT_DPI = 96;

/** What outlives a shot. */
export interface Shared extends OpenedTheme {
  readonly fonts: Fonts;
  readonly images: ImageStore;
  readonly application: Application | undefined;
}

export interface PaintedWindow {
  readonly toplevel: Widget;
  /** The window and everything in it, parents first. */
  readonly widgets: readonly Widget[];
  readonly size: Size;
  /** The paint calls that its widgets made. */
  readonly screen: Surface;
  /** Runs paint calls on the engines, without those of the `omitted` widgets. */
  draw(canvas: Canvas, screen: Surface, omitted?: ReadonlySet<Widget>): void;
}

/** Builds a scene's window, lays it out and records its paint calls. */
export function paintWindow(
  shared: Shared,
  scene: LoadedScene,
  variant: Variant,
  extras: Extras,
  report: Report,
): PaintedWindow {
  const { theme, engines, files, fonts, application } = shared;
  const { options } = scene;
  const { direction = "ltr", dpi = DEFAULT_DPI } = variant;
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
  const size = layOut(toplevel);
  const screen = Painter.record(toplevel);
  return {
    toplevel,
    widgets: [toplevel, ...toplevel.descendants()],
    size,
    screen,
    draw: (canvas, calls, omitted) => drawScreen({ canvas, images, report, enginesOf, omitted }, calls),
  };
}
