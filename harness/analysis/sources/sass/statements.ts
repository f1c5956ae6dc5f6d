// Splits Sass into statements. It needs their bounds and kinds only, so it takes any text and leaves errors to the compiler.
import type { Position } from "../../../base/diagnostics/diagnostic.ts";

export interface Statement {
  /** `assignment`, `declaration`, `rule`, or the name of an at-rule with its `@`. */
  readonly kind: string;
  /** Its text, without its block. */
  readonly head: string;
  readonly at: Position;
  /** The numbers of the lines that the head stands on. */
  readonly lines: readonly number[];
  readonly parent: Statement | undefined;
  /** An `@if`'s `@else` branches. */
  readonly branches: Statement[];
  /** For an `@else`, its `@if`. */
  readonly firstBranch: Statement | undefined;
  /** Offsets in the text. `inside` follows the `{`, and `end` is that of the whole block. */
  readonly start: number;
  readonly inside: number | undefined;
  end: number;
}

/** Strings and addresses, in which no mark means anything. */
const LITERAL = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|url\([^\s()"']*\)/.source;
const COMMENT = new RegExp(`(${LITERAL})|//.*|/\\*[^]*?(?:\\*/|$)`, "g");
const MARK = new RegExp(`${LITERAL}|\\\\.|#\\{|[{};]|$`, "g");
const ASSIGNMENT = /^(?:[\w-]+\.)?\$[\w-]+\s*:/;

/** All else stays on its line and in its column. */
export function withoutComments(text: string): string {
  return text.replace(COMMENT, (found, literal?: string) => literal ?? found.replace(/./g, " "));
}

function kindOf(head: string, hasBlock: boolean): string {
  if (ASSIGNMENT.test(head)) return "assignment";
  return /^@[\w-]*/.exec(head)?.[0].replace("@elseif", "@else") ?? (hasBlock ? "rule" : "declaration");
}

/** Each `{`, `}` and `;` that ends a head, with its offset, and then the end of the text. */
function* marksIn(text: string): Generator<readonly [mark: string, offset: number]> {
  let interpolations = 0;
  for (const { 0: mark, index } of text.matchAll(MARK)) {
    if (mark === "#{") interpolations++;
    else if (mark === "}" && interpolations > 0) interpolations--;
    else if (mark.length < 2) yield [mark, index];
  }
}

/** The statements of a text without comments, in the order in which they begin. */
export function parseStatements(file: string, text: string): Statement[] {
  const statements: Statement[] = [];
  let [parent, closed]: (Statement | undefined)[] = [];
  let [from, line] = [0, 1];
  const breaksIn = (part: string): number => part.split("\n").length - 1;
  for (const [mark, offset] of marksIn(text)) {
    const piece = text.slice(from, offset);
    const head = piece.trim();
    if (head !== "") {
      const start = offset - piece.trimStart().length;
      const first = line + breaksIn(text.slice(from, start));
      const kind = kindOf(head, mark === "{");
      const statement: Statement = {
        kind,
        head,
        at: { file, line: first, column: start - text.lastIndexOf("\n", start) },
        lines: head.split("\n").map((_, index) => first + index),
        parent,
        branches: [],
        firstBranch: kind === "@else" ? (closed?.firstBranch ?? closed) : undefined,
        start,
        inside: mark === "{" ? offset + 1 : undefined,
        end: start + head.length,
      };
      statements.push(statement);
      statement.firstBranch?.branches.push(statement);
      if (mark === "{") parent = statement;
    }
    if (mark === "}" && parent) {
      parent.end = offset + 1;
      [closed, parent] = [parent, parent.parent];
    }
    [from, line] = [offset + 1, line + breaksIn(piece)];
  }
  return statements;
}

/** To Sass, `-` and `_` in a name are the same. */
export function namesIn(text: string, pattern: RegExp): string[] {
  return (text.match(pattern) ?? []).map((name) => name.replaceAll("_", "-"));
}

/** The variable that an assignment sets, without its module. */
export function assignedBy({ head }: Statement): string {
  return namesIn(head, /\$[\w-]+/)[0] ?? "";
}

export function isCallable({ kind }: Statement): boolean {
  return kind === "@mixin" || kind === "@function";
}

export function isControl({ kind }: Statement): boolean {
  return /^@(?:if|else|each|for|while)$/.test(kind);
}

/** Whether it stands in no rule, mixin or function. */
export function isAtTop({ parent }: Statement): boolean {
  return parent === undefined || (isControl(parent) && isAtTop(parent));
}
