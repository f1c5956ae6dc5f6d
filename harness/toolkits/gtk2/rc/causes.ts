import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import { isLfsPointer } from "../../../base/files/text.ts";
import { advance, type Token } from "./scanner.ts";

/** A common reason for a syntax error, with its cure. */
export interface Cause {
  readonly rule: string;
  readonly message: string;
  readonly at: Position;
}

const WINDOW = 200;
const CSS = /^\s*(?:@(?:define-color|import|binding-set)\b|[^{}"=]*\{\s*[-\w]+ ?:(?!:)[^{}=]*;)/;

/** For a file that is not plain text: what it is instead. */
export function encodingCause(source: string, at: Position): Cause | undefined {
  if (/^(?:\xff\xfe|\xfe\xff|(?:[^\0]\0){3}|(?:\0[^\0]){3})/.test(source)) {
    return { rule: "file-encoding", message: "the file is UTF-16, which GTK cannot read; save it as UTF-8", at };
  }
  if (isLfsPointer(source)) {
    return { rule: "git-lfs-pointer", message: "this is a Git LFS pointer, not a gtkrc; run `git lfs pull`", at };
  }
  if (!source.includes("\0")) return undefined;
  return { rule: "binary-file", message: "this is a binary file, not a gtkrc: it has NUL bytes", at };
}

/** GTK finds no fault with lines that end in CR alone, but its first comment then runs to the end of the file. */
export function lineEndCause(source: string, at: Position): Cause | undefined {
  const comment = source.includes("\n") ? undefined : /(?:^|\s)#/.exec(source);
  const end = comment ? source.indexOf("\r", comment.index + 1) : -1;
  if (end < 0 || source.slice(end).trim() === "") return undefined;
  const message = "the lines end in CR alone, so GTK takes all after the first # for a comment; save the file with LF";
  return { rule: "file-encoding", message, at };
}

function characterCause({ kind, text, at }: Token): Cause | undefined {
  if (kind !== "mark") return undefined;
  if (text === "\ufeff") {
    return {
      rule: "file-encoding",
      message: "GTK cannot read a byte-order mark; save the file as UTF-8 without one",
      at,
    };
  }
  // The last four are the same quotes in Windows-1252.
  if (/[“”„‘’«»\x91-\x94]/.test(text)) {
    return { rule: "curly-quotes", message: 'GTK cannot read curly quotes; use straight ones (")', at };
  }
  if (text !== "\u00a0") return undefined;
  return { rule: "syntax-error", message: "GTK cannot read a no-break space; use a plain one", at };
}

function decimalCommaCause(source: string, token: Token, before: Token | undefined): Cause | undefined {
  const whole = token.text === "," ? before : token;
  const found = whole?.kind === "int" ? /^(\d+),(\d+)/.exec(source.slice(whole.start, whole.start + WINDOW)) : null;
  if (!whole || !found) return undefined;
  const message = `GTK cannot read the decimal comma in ${found[0]}; write ${found[1]}.${found[2]}`;
  return { rule: "decimal-comma", message, at: whole.at };
}

function bareColorCause(source: string, token: Token, before: Token | undefined): Cause | undefined {
  if (before?.kind !== "mark" || !"=(,".includes(before.text)) return undefined;
  const found = /^([ \t]*)(#(?:[\da-f]{3}){1,4})\b/i.exec(source.slice(before.end, token.start));
  if (!found) return undefined;
  const at = advance(before.at, source, before.start, before.end + (found[1]?.length ?? 0));
  return { rule: "syntax-error", message: `# starts a comment; put the colour in quotes: "${found[2]}"`, at };
}

function cssCause(source: string, token: Token): Cause | undefined {
  const lineStart = Math.max(0, token.start - token.at.column + 1);
  if (!CSS.test(source.slice(lineStart, lineStart + WINDOW))) return undefined;
  return { rule: "gtk3-css", message: "this is GTK 3 CSS; a GTK 2 theme is the file gtk-2.0/gtkrc", at: token.at };
}

/** Why `token`, which follows `before`, is likely to be there, when that says more than "expected …" would. */
export function likelyCause(source: string, token: Token, before: Token | undefined): Cause | undefined {
  return (
    encodingCause(source, token.at) ??
    characterCause(token) ??
    decimalCommaCause(source, token, before) ??
    bareColorCause(source, token, before) ??
    cssCause(source, token)
  );
}
