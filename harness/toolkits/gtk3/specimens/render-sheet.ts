import { once } from "../../../base/cache/once.ts";
import { Diagnostics } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { createTypesetter } from "../../../graphics/text/typesetter.ts";
import { objectSpec } from "../../../model/object-spec.ts";
import type { Variant } from "../../../model/render.ts";
import type { LoadedScene } from "../../../model/scene.ts";
import { checkPictureSize } from "../../common/picture-size.ts";
import { scaled } from "../record/elements.ts";
import { type Resources, setUpShot } from "../render/render-scene.ts";
import type { Gtk3Shot } from "../render/types.ts";
import { TreeBuilder } from "../widgets/build.ts";
import { cardsOf } from "./cards.ts";
import { parseSubject } from "./subject.ts";
import { valueTableOf } from "./value-table.ts";

const LABEL_DPI = 96;

/** Draws a sheet from its specimens' texts. Those that it does not understand are passed over. */
export function renderSheet(resources: Resources, scene: LoadedScene, variant: Variant): Gtk3Shot {
  const { theme, fonts } = resources;
  const diagnostics = new Diagnostics();
  const { environment, target } = setUpShot(resources, scene, variant, diagnostics.report);
  const { styles, scale } = environment;
  const window = new TreeBuilder([], environment).buildToplevel(objectSpec("GtkWindow"));
  // A character that the font lacks is no fault of the theme's.
  const typesetter = createTypesetter(fonts, { dpi: LABEL_DPI, report: () => undefined });
  const tools = { theme, variant, context: window.context, styles, target, typesetter };
  const subjects = (scene.specimens ?? []).slice(0, LIMITS.specimens).flatMap((text) => parseSubject(text) ?? []);
  const selectors = subjects.flatMap((subject) => (subject.kind === "rule" ? subject.selector : []));
  const values = subjects.filter((subject) => subject.kind !== "rule");
  const { size, draw, elements } = selectors.length > 0 ? cardsOf(selectors, tools) : valueTableOf(values, tools);
  const pixels = { width: size.width * scale, height: size.height * scale };
  checkPictureSize(pixels, undefined);
  draw(target.canvas);
  return {
    ...pixels,
    svg: target.canvas.toSvg(size),
    diagnostics: [...theme.diagnostics, ...diagnostics.all],
    theme,
    inputs: theme.files.touched,
    window,
    styles,
    target,
    elements: once(() => elements().map((element) => ({ ...element, rect: scaled(element.rect, scale) }))),
    describe: () => ({ widgets: [], nodes: [], errors: theme.errors }),
  };
}
