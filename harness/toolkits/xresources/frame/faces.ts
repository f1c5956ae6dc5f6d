import { remember } from "../../../base/cache/remember.ts";
import { BLACK, type Color, WHITE } from "../../../base/color/color.ts";
import { mergeFonts, parseFontField } from "../../../graphics/text/font-description.ts";
import { type FontDescription, PANGO_SCALE } from "../../../graphics/text/types.ts";
import { FACE, FRAME } from "../catalog.ts";
import type { Program } from "../drawing/part.ts";
import { Pen, pixelSize } from "../drawing/pen.ts";
import type { Scope } from "../scope.ts";
import { parseEmacsColor } from "../values/color.ts";
import { parseFontName } from "../values/font-name.ts";
import { SWITCH } from "../values/kinds.ts";
import { emacsRelief, isDark, isSameColor, type Relief, withGamma } from "../values/shades.ts";
import { USUAL_FACES, type UsualFace } from "./usual-faces.ts";

export interface Face {
  readonly foreground: Color;
  readonly background: Color;
  readonly font: FontDescription;
  readonly underline: boolean;
  readonly box: boolean;
}

/** Emacs's point is the printer's. */
const POINTS_PER_INCH = 72.27;
const USUAL_FONT = "Monospace-10";

/** A height with a decimal point scales the font; a whole one is in tenths of a point. */
function heightOf(scope: Scope, { size = 0, absolute = false }: FontDescription): FontDescription {
  const height = scope.get(FACE.height);
  if (!height) return {};
  return scope.entry(FACE.height)?.value.includes(".")
    ? { size: size * height, absolute }
    : { size: (height * PANGO_SCALE) / 10 };
}

function fontOf(scope: Scope, base: FontDescription, usual: UsualFace): FontDescription {
  const [name, family] = [scope.get(FACE.font), scope.get(FACE.family)];
  const named = name === undefined ? base : parseFontName(name);
  const [bold, italic] = [scope.get(FACE.bold) ?? usual.bold, scope.get(FACE.italic) ?? usual.italic];
  const changes: (FontDescription | undefined)[] = [
    family === undefined ? {} : { family },
    bold === undefined ? {} : { weight: bold ? 700 : 400 },
    italic === undefined ? {} : { style: italic ? "italic" : "normal" },
    parseFontField("weight", scope.get(FACE.weight) ?? "-"),
    parseFontField("style", scope.get(FACE.slant) ?? "-"),
    heightOf(scope, named),
  ];
  return changes.reduce<FontDescription>((font, change) => mergeFonts(font, change ?? {}), named);
}

/** An underline or a box is on for any value but a plain "off", such as a colour. */
function isOn(text: string | undefined): boolean | undefined {
  return text === undefined ? undefined : SWITCH.parse(text) !== false;
}

/** The faces of one frame. */
export class Faces {
  readonly #program: Program;
  readonly #foreground: Color;
  readonly #background: Color;
  readonly #font: FontDescription;
  readonly #isDark: boolean;
  readonly #faces = new Map<string, Face>();
  readonly #pens = new Map<string, Pen>();

  constructor(program: Program) {
    this.#program = program;
    const { scope } = program;
    const own = this.#scopeOf("default");
    const ink = own.get(FACE.foreground) ?? scope.get(FRAME.foreground) ?? BLACK;
    const paper = own.get(FACE.background) ?? scope.get(FRAME.background) ?? WHITE;
    [this.#foreground, this.#background] = scope.get(FRAME.reverseVideo) ? [paper, ink] : [ink, paper];
    this.#font = fontOf(own, parseFontName(scope.get(FRAME.font) ?? USUAL_FONT), {});
    const mode = scope.get(FRAME.backgroundMode)?.toLowerCase();
    this.#isDark = mode === undefined ? isDark(this.#background) : mode === "dark";
  }

  get plain(): Face {
    return this.get("default");
  }

  get cursorColor(): Color {
    const { scope } = this.#program;
    const color = scope.get(FRAME.cursorColor) ?? this.#colorOf("cursor", "background");
    return this.shown(color && !isSameColor(color, this.#background) ? color : this.#foreground);
  }

  /** A colour as the frame shows it. */
  shown(color: Color): Color {
    return withGamma(color, this.#program.gamma);
  }

  relief(background: Color): Relief {
    return emacsRelief(background, this.#program.gamma);
  }

  get(name: string): Face {
    return remember(this.#faces, name, () => {
      const [scope, usual] = [this.#scopeOf(name), USUAL_FACES.get(name) ?? {}];
      const isDefault = name === "default";
      const ink = this.shown((!isDefault && this.#colorOf(name, "foreground")) || this.#foreground);
      const paper = this.shown((!isDefault && this.#colorOf(name, "background")) || this.#background);
      const [foreground, background] = scope.get(FACE.inverse) ? [paper, ink] : [ink, paper];
      return {
        foreground,
        background,
        font: isDefault ? this.#font : fontOf(scope, this.#font, usual),
        underline: isOn(scope.get(FACE.underline)) ?? usual.underline ?? false,
        box: isOn(scope.get(FACE.box)) ?? usual.box ?? false,
      };
    });
  }

  pen(font: FontDescription): Pen {
    const { typesetter, dpi } = this.#program;
    const pixels = Math.round(pixelSize(font, dpi, POINTS_PER_INCH));
    return remember(this.#pens, JSON.stringify(font), () => new Pen(typesetter, font, pixels));
  }

  #scopeOf(face: string): Scope {
    return this.#program.scope.child(face, "Face");
  }

  #colorOf(face: string, which: "foreground" | "background"): Color | undefined {
    const [light = "", dark = light] = USUAL_FACES.get(face)?.[which] ?? [];
    return this.#scopeOf(face).get(FACE[which]) ?? parseEmacsColor(this.#isDark ? dark : light);
  }
}
