import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { Fault } from "./macro.ts";
import type { Token } from "./tokens.ts";

type Operator = (a: bigint, b: bigint) => bigint | boolean;

/** The loosest first. */
const LEVELS: readonly Readonly<Record<string, Operator>>[] = [
  { "||": (a, b) => a !== 0n || b !== 0n },
  { "&&": (a, b) => a !== 0n && b !== 0n },
  { "|": (a, b) => a | b },
  { "^": (a, b) => a ^ b },
  { "&": (a, b) => a & b },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "<<": (a, b) => a << (b % 128n), ">>": (a, b) => a >> (b % 128n) },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => (b === 0n ? a : a / b), "%": (a, b) => (b === 0n ? a : a % b) },
];
const BINARY = new Map(
  LEVELS.flatMap((operators, level) => Object.entries(operators).map(([text, apply]) => [text, { level, apply }])),
);
const UNARY = new Map<string, (a: bigint) => bigint>([
  ["!", (a) => BigInt(a === 0n)],
  ["-", (a) => -a],
  ["+", (a) => a],
  ["~", (a) => ~a],
]);
const INTEGER = /^(?:0([0-7]{1,22})|(0|[1-9]\d{0,19}|0x[\da-f]{1,16}))[ul]{0,3}$/i;

class Expression {
  readonly #rest: Token[];
  readonly #at: Position;

  constructor(tokens: readonly Token[], at: Position) {
    this.#rest = tokens.toReversed();
    this.#at = at;
  }

  whole(): bigint {
    const value = this.#choice(0);
    return this.#rest.length === 0 ? value : this.#refuse("an operator");
  }

  #refuse(wanted: string): never {
    const found = this.#rest.at(-1);
    const what = found ? `has ${found.text}` : "ends";
    throw new Fault(`the condition ${what} where ${wanted} must be`, found?.at ?? this.#at);
  }

  #skip(text: string): boolean {
    return this.#rest.at(-1)?.text === text && Boolean(this.#rest.pop());
  }

  #choice(depth: number): bigint {
    const value = this.#binary(0, depth);
    if (!this.#skip("?")) return value;
    const yes = this.#choice(depth + 1);
    const no = this.#skip(":") ? this.#choice(depth + 1) : this.#refuse('":"');
    return value === 0n ? no : yes;
  }

  #binary(loosest: number, depth: number): bigint {
    let value = this.#operand(depth);
    for (;;) {
      const operator = BINARY.get(this.#rest.at(-1)?.text ?? "");
      if (!operator || operator.level < loosest) return value;
      this.#rest.pop();
      value = BigInt.asIntN(64, BigInt(operator.apply(value, this.#binary(operator.level + 1, depth + 1))));
    }
  }

  #operand(depth: number): bigint {
    if (depth > LIMITS.nesting) throw new Fault(`the condition nests more than ${LIMITS.nesting} deep`, this.#at);
    if (this.#skip("(")) {
      const value = this.#choice(depth + 1);
      return this.#skip(")") ? value : this.#refuse('")"');
    }
    const { kind, text = "" } = this.#rest.at(-1) ?? {};
    const [unary, integer] = [UNARY.get(text), INTEGER.exec(text)];
    if (!unary && !integer && kind !== "name") this.#refuse("a whole number");
    this.#rest.pop();
    if (unary) return unary(this.#operand(depth + 1));
    return BigInt(integer?.[2] ?? `0o${integer?.[1] ?? 0}`);
  }
}

/** Replaces each `defined NAME` and `defined(NAME)` by 1 or 0. It comes before macros are expanded. */
export function settleDefined(tokens: readonly Token[], isDefined: (name: string) => boolean): Token[] {
  const rest = tokens.toReversed();
  const result: Token[] = [];
  for (let token = rest.pop(); token; token = rest.pop()) {
    if (token.text === "defined") {
      const isEnclosed = rest.at(-1)?.text === "(" && Boolean(rest.pop());
      const name = rest.pop();
      if (name?.kind !== "name" || (isEnclosed && rest.pop()?.text !== ")")) {
        throw new Fault("defined must be followed by NAME or (NAME)", token.at);
      }
      result.push({ ...token, kind: "number", text: isDefined(name.text) ? "1" : "0" });
    } else result.push(token);
  }
  return result;
}

/** Whether the expanded condition of an `#if` holds. A name that is left counts as 0. */
export function holds(tokens: readonly Token[], at: Position): boolean {
  return new Expression(tokens, at).whole() !== 0n;
}
