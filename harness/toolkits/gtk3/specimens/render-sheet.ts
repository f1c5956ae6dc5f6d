import { once } from "../../../base/cache/once.ts";
import { Diagnostics } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { createTypesetter } from "../../../graphics/text/typesetter.ts";
import { objectSpec } from "../../../model/object-spec.ts";
import type { Variant } from "../../../model/render.ts";
import type { LoadedScene } from "../../../model/scene.ts";
import { checkPictureSize } from "../../common/picture-size.ts";
import { renderSettled } from "../../common/render-settled.ts";
import { scaled } from "../record/elements.ts";
import { type Resources, setUpShot } from "../render/render-scene.ts";
import type { Gtk3Shot } from "../render/types.ts";
import { TreeBuilder } from "../widgets/build.ts";
import { drawCards } from "./cards.ts";
import { Meanings } from "./meanings.ts";
import { imageChecksums } from "./rules/images.ts";
import { drawRuleTable } from "./rules/table.ts";
import { themeRules } from "./rules/theme-rules.ts";
import type { DrawnSheet, SheetTools } from "./sheet-tools.ts";
import { parseSubject, RULES_SHEET, type Subject } from "./subject.ts";
import { drawValueTable } from "./value-table.ts";

const LABEL_DPI = 96;

type Draw = (tools: SheetTools) => DrawnSheet;

function render(resources: Resources, scene: LoadedScene, variant: Variant, draw: Draw): Gtk3Shot {
  const { theme, fonts } = resources;
  const diagnostics = new Diagnostics();
  const { environment, target } = setUpShot(resources, scene, variant, diagnostics.report);
  const { styles, scale } = environment;
  const window = new TreeBuilder([], environment).buildToplevel(objectSpec("GtkWindow"));
  // A character that the font lacks is no fault of the theme's.
  const typesetter = createTypesetter(fonts, { dpi: LABEL_DPI, report: () => undefined });
  const tools = { theme, variant, context: window.context, styles, target, typesetter };
  const { size, elements, editsSince } = draw({ meanings: new Meanings(theme.prepared.colors), ...tools });
  const pixels = { width: size.width * scale, height: size.height * scale };
  checkPictureSize(pixels, undefined);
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
    editsSince,
    describe: () => ({ widgets: [], nodes: [], errors: theme.errors }),
  };
}

async function drawerFor(subjects: readonly Subject[], resources: Resources, scene: LoadedScene): Promise<Draw> {
  if (subjects.some(({ kind }) => kind === RULES_SHEET)) {
    const rules = themeRules(resources, await renderSettled(scene, resources.images, () => imageChecksums(resources)));
    return (tools) => drawRuleTable(rules, tools);
  }
  const selectors = subjects.flatMap((subject) => (subject.kind === "rule" ? subject.selector : []));
  const values = subjects.filter((subject) => "name" in subject);
  return (tools) => (selectors.length > 0 ? drawCards(selectors, tools) : drawValueTable(values, tools));
}

/** Draws a sheet from its specimens' texts. Those that it does not understand are passed over. */
export async function renderSheet(resources: Resources, scene: LoadedScene, variant: Variant): Promise<Gtk3Shot> {
  const subjects = (scene.specimens ?? []).slice(0, LIMITS.specimens).flatMap((text) => parseSubject(text) ?? []);
  const draw = await drawerFor(subjects, resources, scene);
  return renderSettled(scene, resources.images, () => render(resources, scene, variant, draw));
}
