import { dirname } from "node:path";
import { remember } from "../../../base/cache/remember.ts";
import { Diagnostics } from "../../../base/diagnostics/diagnostic.ts";
import type { ImageStore } from "../../../graphics/images/store.ts";
import { Canvas } from "../../../graphics/svg/canvas.ts";
import type { Typesetter } from "../../../graphics/text/types.ts";
import { createTypesetter, type Fonts } from "../../../graphics/text/typesetter.ts";
import type { Extras, Variant } from "../../../model/render.ts";
import type { LoadedScene } from "../../../model/scene.ts";
import { reportingBadValues } from "../../common/builder/bad-values.ts";
import type { IconTheme } from "../../common/icons/icon-theme.ts";
import { ClassTree } from "../../common/widgets/class-tree.ts";
import { IconFinder } from "../icons/finder.ts";
import { elementsOf } from "../record/elements.ts";
import type { CssTheme } from "../theme/theme.ts";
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

function render(
  resources: Resources,
  scene: LoadedScene,
  variant: Variant,
  extras: Extras,
  diagnostics: Diagnostics,
): Gtk3Shot {
  const { theme, fonts } = resources;
  const { options } = scene;
  const { direction = "ltr", scale = options.scale ?? 1, backdrop = options.backdrop ?? false } = variant;
  const { report } = diagnostics;
  const images = resources.images.source(theme.files, report, theme);
  const icons = new IconFinder({ theme: resources.iconTheme, files: theme.files, images, scale, report });
  const styles = theme.styles({ scale, report });
  const settings = new ThemeSettings(resources.followsSettings ? theme.settings : new Map());
  const typesetters = new Map<number, Typesetter>();
  const window = buildWindow(scene.objects({ stockIds: [], iconSizes: [] }), { ...options, backdrop }, extras, {
    direction,
    scale,
    screen: { width: Math.trunc(SCREEN.width / scale), height: Math.trunc(SCREEN.height / scale) },
    folder: dirname(scene.file),
    classes: new ClassTree(PARENTS, options.classes),
    styles,
    settings,
    icons,
    report,
    typesetter: (dpi) => remember(typesetters, dpi, () => createTypesetter(fonts, { dpi, report })),
  });
  const canvas = new Canvas(scale);
  window.draw({ canvas, images, icons });
  for (const read of settings.reads.values()) window.style.record(read);
  const size = window.allocation;
  return {
    svg: canvas.toSvg(size),
    width: size.width * scale,
    height: size.height * scale,
    diagnostics: [...theme.diagnostics, ...diagnostics.all],
    theme,
    inputs: theme.files.touched,
    window,
    styles,
    elements: () => elementsOf(window, styles, scale),
    describe: () => ({ ...describeWindow(window, styles), errors: theme.errors }),
  };
}

/** The whole way from a scene to its SVG: build, lay out and draw. */
export function renderScene(resources: Resources, scene: LoadedScene, variant: Variant, extras: Extras): Gtk3Shot {
  const diagnostics = new Diagnostics();
  return reportingBadValues(diagnostics.report, () => render(resources, scene, variant, extras, diagnostics));
}
