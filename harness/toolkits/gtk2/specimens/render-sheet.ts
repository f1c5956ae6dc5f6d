import { once } from "../../../base/cache/once.ts";
import { Diagnostics } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { Canvas } from "../../../graphics/svg/canvas.ts";
import { createTypesetter } from "../../../graphics/text/typesetter.ts";
import type { Variant } from "../../../model/render.ts";
import { checkPictureSize } from "../../common/picture-size.ts";
import { DEFAULT_DPI, type Shared } from "../render/paint-window.ts";
import type { Gtk2Shot } from "../render/types.ts";
import { cardsOf } from "./cards.ts";
import { ruleTableOf } from "./rule-table.ts";
import { Stage } from "./stage.ts";
import { isRule, isValue, parseTile } from "./tile.ts";
import { valueTableOf } from "./value-table.ts";

/** Draws a sheet from its specimens' texts. Those that it does not understand are passed over. */
export function renderSheet(shared: Shared, specimens: readonly string[], variant: Variant): Gtk2Shot {
  const { theme, files, fonts } = shared;
  const diagnostics = new Diagnostics();
  const stage = new Stage(shared, variant, diagnostics.report);
  // Labels keep their size in every variant, and a character that the font lacks is no fault of the theme's.
  const typesetter = createTypesetter(fonts, { dpi: DEFAULT_DPI, report: () => undefined });
  const tiles = specimens.slice(0, 2 * LIMITS.specimens).flatMap((text) => parseTile(text) ?? []);
  const layOut = tiles.every(isValue) ? valueTableOf : tiles.every(isRule) ? ruleTableOf : cardsOf;
  const { size, draw, elements } = layOut(tiles, stage, typesetter);
  checkPictureSize(size, undefined);
  const canvas = new Canvas();
  draw(canvas);
  return {
    ...size,
    svg: canvas.toSvg(size),
    diagnostics: [...theme.diagnostics, ...diagnostics.all],
    theme,
    cascade: theme,
    inputs: files.touched,
    elements: once(elements),
    describe: () => ({ specimens }),
    withTheme: (other) => renderSheet({ ...shared, theme: other }, specimens, variant),
    redraw: draw,
    ...{ widgets: [], paints: [], keys: [] },
  };
}
