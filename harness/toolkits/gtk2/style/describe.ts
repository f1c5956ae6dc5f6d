import { formatColor } from "../../../base/color/color.ts";
import { formatFontDescription } from "../../../graphics/text/font-description.ts";
import { STATES } from "../../../model/state.ts";
import type { ColorRole } from "../rc/rc-style.ts";
import { propertyNames } from "./properties.ts";
import type { Style } from "./style.ts";
import type { TypedValue } from "./value-spec.ts";

type Plain = number | boolean | string | number[] | null;

export interface StyleDescription {
  readonly style: Readonly<Record<ColorRole, Record<string, string>>> & {
    readonly xthickness: number;
    readonly ythickness: number;
    readonly font: string;
    /** The name of the style's class in GTK. */
    readonly engineType: string;
  };
  readonly properties: Record<string, Plain>;
}

/** Engines whose class is not simply named after them. */
const CLASS_STEMS: Readonly<Record<string, string>> = {
  pixmap: "Pixbuf",
  hcengine: "Hc",
  redmond95: "Redmond",
  "crux-engine": "Crux",
};

function engineType(engine = "gtk"): string {
  return `${CLASS_STEMS[engine] ?? engine.charAt(0).toUpperCase() + engine.slice(1)}Style`;
}

/** Numbers have six digits, and a requisition is null, as in the dump of real GTK that this is compared with. */
function plainValue(value: TypedValue): Plain {
  if (typeof value === "number") return Number(value.toPrecision(6));
  if (typeof value !== "object") return value ?? null;
  if ("red" in value) return formatColor(value);
  return "left" in value ? [value.left, value.right, value.top, value.bottom] : null;
}

/** A style as JSON, with every property's value. Nothing is added to its `reads`. */
export function describeStyle({ resolved }: Style): StyleDescription {
  const colors = (role: ColorRole): Record<string, string> =>
    Object.fromEntries(STATES.map((state) => [state, formatColor(resolved.color(role, state).value)]));
  const names = propertyNames(resolved.ancestry);
  return {
    style: {
      xthickness: resolved.thickness("xthickness").value,
      ythickness: resolved.thickness("ythickness").value,
      font: formatFontDescription(resolved.font.value),
      engineType: engineType(resolved.engine.value),
      fg: colors("fg"),
      bg: colors("bg"),
      text: colors("text"),
      base: colors("base"),
    },
    properties: Object.fromEntries(names.map((name) => [name, plainValue(resolved.property(name).value)])),
  };
}
