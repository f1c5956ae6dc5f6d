import { dirname } from "node:path";
import { once } from "../../../base/cache/once.ts";
import { remember } from "../../../base/cache/remember.ts";
import { Diagnostics, type Report } from "../../../base/diagnostics/diagnostic.ts";
import type { ImageStore } from "../../../graphics/images/store.ts";
import { Canvas } from "../../../graphics/svg/canvas.ts";
import type { Typesetter } from "../../../graphics/text/types.ts";
import { createTypesetter, type Fonts } from "../../../graphics/text/typesetter.ts";
import type { Extras, Variant } from "../../../model/render.ts";
import type { LoadedScene } from "../../../model/scene.ts";
import { reportingBadValues } from "../../common/builder/bad-values.ts";
import type { IconTheme } from "../../common/icons/icon-theme.ts";
import { ClassTree } from "../../common/widgets/class-tree.ts";
import type { ShotStyles } from "../css/shot-styles.ts";
import { IconFinder } from "../icons/finder.ts";
import type { PaintTarget } from "../paint/index.ts";
import { elementsOf } from "../record/elements.ts";
import type { CssTheme } from "../theme/theme.ts";
import type { Environment } from "../widgets/build.ts";
import { PARENTS } from "../widgets/class-table.ts";
import { buildWindow } from "./build-window.ts";
import { describeWindow } from "./describe.ts";
import { ThemeSettings } from "./settings.ts";
import type { Gtk3Shot } from "./types.ts";

/** In device pixels. */
const SCREEN = { width: 2400, height: 2000 };

/** What outlives a shot. */
export interface Resources {
  readonly theme: CssTheme;
  readonly followsSettings: boolean;
  readonly iconTheme: IconTheme | undefined;
  readonly fonts: Fonts;
  readonly images: ImageStore;
}

/** What the widgets of one shot are built in, and what they draw on. */
export function setUpShot(
  resources: Resources,
  { file, options }: LoadedScene,
  variant: Variant,
  report: Report,
): { environment: Environment & { styles: ShotStyles; settings: ThemeSettings }; target: PaintTarget } {
  const { theme, fonts } = resources;
  const { direction = "ltr", scale = options.scale ?? 1 } = variant;
  const images = resources.images.source(theme.files, report, theme);
  const icons = new IconFinder({ theme: resources.iconTheme, files: theme.files, images, scale, report });
  const typesetters = new Map<number, Typesetter>();
  return {
    environment: {
      direction,
      scale,
      screen: { width: Math.trunc(SCREEN.width / scale), height: Math.trunc(SCREEN.height / scale) },
      folder: dirname(file),
      classes: new ClassTree(PARENTS, options.classes),
      styles: theme.styles({ scale, report }),
      settings: new ThemeSettings(resources.followsSettings ? theme.settings : new Map()),
      icons,
      report,
      typesetter: (dpi) => remember(typesetters, dpi, () => createTypesetter(fonts, { dpi, report })),
    },
    target: { canvas: new Canvas(scale), images, icons },
  };
}

function render(
  resources: Resources,
  scene: LoadedScene,
  variant: Variant,
  extras: Extras,
  diagnostics: Diagnostics,
): Gtk3Shot {
  const { theme } = resources;
  const { environment, target } = setUpShot(resources, scene, variant, diagnostics.report);
  const { styles, settings, scale } = environment;
  const options = { ...scene.options, backdrop: variant.backdrop ?? scene.options.backdrop ?? false };
  const window = buildWindow(scene.objects({ stockIds: [], iconSizes: [] }), options, extras, environment);
  window.draw(target);
  for (const read of settings.reads.values()) window.style.record(read);
  const { size } = window;
  return {
    svg: target.canvas.toSvg(size),
    width: size.width * scale,
    height: size.height * scale,
    diagnostics: [...theme.diagnostics, ...diagnostics.all],
    theme,
    inputs: theme.files.touched,
    window,
    styles,
    target,
    elements: once(() => elementsOf(window, styles, scale)),
    describe: () => ({ ...describeWindow(window, styles), errors: theme.errors }),
  };
}

/** The whole way from a scene to its SVG: build, lay out and draw. */
export function renderScene(resources: Resources, scene: LoadedScene, variant: Variant, extras: Extras): Gtk3Shot {
  const diagnostics = new Diagnostics();
  return reportingBadValues(diagnostics.report, () => render(resources, scene, variant, extras, diagnostics));
}
