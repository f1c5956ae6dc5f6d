import { clamp } from "../../../../base/geometry/numbers.ts";
import type { EngineOption } from "../../rc/engine-syntax.ts";
import { assignedOption } from "../../rc/options.ts";
import type { Style } from "../../style/style.ts";

const USUAL_EDGE = 2;

/** A whole number, forced into the range from 1 to `most`. Any other token stands for `usual`. */
function lenientOption(name: string, usual: number, most: number): EngineOption<number> {
  return assignedOption(name, (reader) => {
    const sign = reader.accept("-") ? -1 : 1;
    const token = reader.next();
    return clamp(sign * (token.kind === "int" ? token.number | 0 : usual), 1, most);
  });
}

const EDGE = lenientOption("edge_thickness", USUAL_EDGE, 25);

/** `cell_indicator_size` has had no effect since GTK 2.12. */
export const OPTIONS = [EDGE, lenientOption("cell_indicator_size", 12, 100)];

export function edgeOf(style: Style): number {
  return style.option(EDGE) ?? USUAL_EDGE;
}
