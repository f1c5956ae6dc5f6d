import type { Color } from "../../../base/color/color.ts";
import { parseColor } from "../../../base/color/parse.ts";
import { shadeColor } from "../../../base/color/shade.ts";
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { clamp } from "../../../base/geometry/numbers.ts";
import type { Origin, Sourced } from "../../../model/origin.ts";
import { RcError, type Reader } from "./reader.ts";
import type { Token } from "./scanner.ts";

const FUNCTIONS = ["mix", "shade", "lighter", "darker"] as const;
const SHADES = { lighter: 1.3, darker: 0.7 };
const EXPECTED = 'a colour: "#rrggbb", "name", { r, g, b }, @name, mix, shade, lighter or darker';
const CHANNELS = ["red", "green", "blue"] as const;

/** As a C `int`, where a float that does not fit becomes the least one. */
export function truncateToInt(value: number): number {
  return Math.abs(value) < 2 ** 31 ? value | 0 : -(2 ** 31);
}

function mixColors(share: number, first: Color, second: Color): Color {
  const blend = (channel: keyof Color): number =>
    truncateToInt(share * first[channel] + (1 - share) * second[channel]) & 0xffff;
  return { red: blend("red"), green: blend("green"), blue: blend("blue") };
}

function literalColor({ text, at }: Token): Color {
  const color = parseColor(text);
  if (color) return color;
  const given = JSON.stringify(text);
  if (text.startsWith("@")) {
    throw new RcError("quoted-color", `${given} is not a colour; write a symbolic colour without quotes`, at);
  }
  throw new RcError(
    "invalid-color",
    `${given} is not a colour; expected a name, or # and 3, 6, 9 or 12 hex digits`,
    at,
  );
}

/** Evaluates colour expressions, and notes the symbolic colours that they read. */
export class ColorReader {
  /** The channels of an outermost `{ r, g, b }` so far. GTK keeps them when the rest is wrong. */
  readonly partial: { -readonly [K in keyof Color]?: number } = {};
  readonly #uses = new Set<Origin>();
  readonly #reader: Reader;
  readonly #scopes: Iterable<ReadonlyMap<string, Sourced<Color>>>;
  readonly #reserved: ReadonlySet<string> | undefined;

  /** `scopes` hold the symbolic colours, nearest first. `reserved` words cannot name one. */
  constructor(reader: Reader, scopes: Iterable<ReadonlyMap<string, Sourced<Color>>>, reserved?: ReadonlySet<string>) {
    this.#reader = reader;
    this.#scopes = scopes;
    this.#reserved = reserved;
  }

  get uses(): Origin[] {
    return [...this.#uses];
  }

  expression(depth = 0): Color {
    const reader = this.#reader;
    if (depth > LIMITS.nesting) {
      throw new InputError(`a colour expression is nested more than ${LIMITS.nesting} deep`, reader.peek().at);
    }
    if (reader.peek().kind === "string") return literalColor(reader.next());
    if (reader.accept("@")) return this.symbolic();
    if (reader.accept("{")) return this.#channels(depth === 0 ? this.partial : {});
    const name = reader.word(FUNCTIONS, EXPECTED);
    reader.expect("(");
    const color = this.#call(name, depth + 1);
    reader.expect(")");
    return color;
  }

  /** The name that follows `@`. */
  symbolic(): Color {
    const token = this.#reader.take("word", "a colour's name, of two letters or more");
    if (this.#reserved?.has(token.text)) this.#reader.fail(token, "a colour's name", ", which is a keyword here");
    for (const scope of this.#scopes) {
      const found = scope.get(token.text);
      if (found?.origin) this.#uses.add(found.origin);
      if (found) return found.value;
    }
    const advice = didYouMean(
      token.text,
      [...this.#scopes].flatMap((scope) => [...scope.keys()]),
    );
    throw new RcError("undefined-color", `the symbolic colour @${token.text} is not defined here${advice}`, token.at);
  }

  #call(name: (typeof FUNCTIONS)[number], depth: number): Color {
    if (name === "lighter" || name === "darker") return shadeColor(this.expression(depth), SHADES[name]);
    const sign = this.#reader.accept("-") ? -1 : 1;
    const factor = sign * this.#reader.take("float", "a number with a decimal point, such as 1.0").number;
    const operand = (): Color => {
      this.#reader.expect(",");
      return this.expression(depth);
    };
    return name === "shade" ? shadeColor(operand(), factor) : mixColors(factor, operand(), operand());
  }

  #channels(color: ColorReader["partial"]): Color {
    const reader = this.#reader;
    for (const channel of CHANNELS) {
      const value = reader.peek().kind === "int" ? reader.int() : truncateToInt(reader.number() * 0xffff);
      color[channel] = clamp(value, 0, 0xffff);
      reader.expect(channel === "blue" ? "}" : ",");
    }
    return { red: 0, green: 0, blue: 0, ...color };
  }
}
