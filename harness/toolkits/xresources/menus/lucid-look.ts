import { BLACK, type Color, WHITE } from "../../../base/color/color.ts";
import { TOOLKIT } from "../catalog.ts";
import type { Bevel } from "../drawing/bevels.ts";
import type { Program } from "../drawing/part.ts";
import { Pen, pixelSize } from "../drawing/pen.ts";
import type { Scope } from "../scope.ts";
import { lucidFontFault, parseLucidFontName } from "../values/font-name.ts";
import { emacsRelief, emacsShade, isSameColor } from "../values/shades.ts";

export function lucidPen({ typesetter, dpi }: Program, scope: Scope): Pen {
  const entry = scope.entry(TOOLKIT.font);
  const fault = entry && lucidFontFault(entry.value);
  if (fault) {
    const message = `${entry.origin.property} is "${entry.value}", but Lucid menus and dialogs ${fault}; give them a name such as Sans-12:bold`;
    scope.reader.report({ rule: "invalid-resource", severity: "warning", message, at: entry.origin.at });
  }
  const font = parseLucidFontName(entry?.value ?? "Sans-10");
  return new Pen(typesetter, font, pixelSize(font, dpi));
}

function brightnessOf({ red, green, blue }: Color): number {
  return red + green + blue;
}

/** What a Lucid menu widget and all its submenus share. */
export class LucidLook {
  readonly scope: Scope;
  readonly pen: Pen;
  readonly textHeight: number;
  readonly background: Color;
  readonly foreground: Color;
  readonly bevel: Bevel;
  readonly across: number;
  readonly down: number;
  readonly #gamma: number | undefined;

  constructor(program: Program, scope: Scope) {
    this.scope = scope;
    this.#gamma = program.gamma;
    this.pen = lucidPen(program, scope);
    this.textHeight = this.pen.lineHeight;
    this.background = scope.get(TOOLKIT.background) ?? WHITE;
    this.foreground = scope.get(TOOLKIT.foreground) ?? BLACK;
    const derived = emacsRelief(this.background, program.gamma);
    this.bevel = {
      thickness: scope.get(TOOLKIT.shadowThickness) ?? 1,
      light: this.#ifDistinct(scope.get(TOOLKIT.topShadowColor)) ?? derived.light,
      dark: this.#ifDistinct(scope.get(TOOLKIT.bottomShadowColor)) ?? derived.dark,
    };
    this.across = scope.get(TOOLKIT.horizontalSpacing) ?? 3;
    this.down = scope.get(TOOLKIT.verticalSpacing) ?? 2;
  }

  get arrowSpacing(): number {
    return this.scope.get(TOOLKIT.arrowSpacing) ?? 10;
  }

  get disabled(): Color {
    const factor = brightnessOf(this.foreground) < brightnessOf(this.background) ? 2.3 : 0.55;
    return emacsShade(this.foreground, factor, 0x8000, this.#gamma);
  }

  /** An edge in the colour of the text or the background counts as unset. */
  #ifDistinct(color: Color | undefined): Color | undefined {
    return color && [this.background, this.foreground].some((other) => isSameColor(color, other)) ? undefined : color;
  }
}
