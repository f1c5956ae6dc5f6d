import { remember } from "../../../../base/cache/remember.ts";
import { nearest } from "../../../../base/diagnostics/suggest.ts";
import type { Finding } from "../../../../model/lint.ts";
import type { Block, Rule } from "../../css/sheet.ts";
import { WEB_ONLY } from "../../css/web.ts";
import type { CssTheme } from "../../theme/theme.ts";
import { finding } from "../check.ts";
import { type Word, wordsOf } from "../selector-words.ts";
import { GTK_CLASSES, GTK_NODES } from "../vocabulary.ts";

type Fault = readonly [rule: Parameters<typeof finding>[0], message: string];

/** Shorter words are one letter away from too many others. */
const SHORTEST = 5;
/** GTK ends a state's name as soon as it knows it, and takes the rest for a node's. */
const LONGER_STATE =
  /:(active|hover|selected|disabled|indeterminate|focus(?!ed\b)|backdrop|link|visited|checked|(?:first|last|only)-child)([\w-]+)/;

/** An application's own word often differs from one of GTK's only at an end or by a hyphen: `views`, `vscale`, `pathbar`. */
function isOwnWord(name: string, known: string): boolean {
  if (name.replaceAll("-", "") === known.replaceAll("-", "")) return true;
  const isDoubled = name === known + known.at(-1);
  const isChangedAtEnd = name.slice(0, -1) === known || name.slice(1) === known || name.slice(1) === known.slice(1);
  return isChangedAtEnd && !isDoubled && name.toLowerCase() !== known;
}

function meantBy(name: string, known: ReadonlySet<string>): string | undefined {
  if (known.has(name) || name.length < SHORTEST) return undefined;
  const meant = nearest(name, known, 1);
  return meant !== undefined && meant.length >= SHORTEST && !isOwnWord(name, meant) ? meant : undefined;
}

function faultOfWord({ kind, name }: Word): Fault | undefined {
  if (kind === "name") {
    const lacksDot = name.includes("-") && GTK_CLASSES.has(name) && !GTK_NODES.has(name);
    const meant = lacksDot ? `.${name}` : meantBy(name, GTK_NODES);
    return meant ? ["css-unknown-node", `GTK has no node "${name}"; did you mean "${meant}"?`] : undefined;
  }
  const meant = kind === "class" && !GTK_NODES.has(name) && meantBy(name, GTK_CLASSES);
  return meant ? ["css-unknown-class", `GTK has no class ".${name}"; did you mean ".${meant}"?`] : undefined;
}

function faultOfState({ span }: Rule): Fault | undefined {
  const [written, state, rest] = LONGER_STATE.exec(span.text) ?? [];
  if (written === undefined) return undefined;
  const reading = `reads "${written}" as ":${state} ${rest}", which never matches`;
  if (/^:focus-(?:visible|within)$/.test(written)) return [WEB_ONLY, `GTK 3 ${reading}; write ":focus"`];
  return ["css-unknown-state", `GTK ${reading}; did you mean ":${state}"?`];
}

/** Applications have names of their own, so only near misses of GTK's count. A list of selectors has each fault once. */
export function misspeltSelectors({ sheet }: CssTheme): Finding[] {
  const judged = new Map<string, Fault | undefined>();
  const told = new Map<Block, Set<string>>();
  const found: Finding[] = [];
  for (const rule of sheet.rules) {
    const faults = wordsOf(rule.selector).map((word) => {
      const key = `${word.kind} ${word.name}`;
      if (!judged.has(key)) judged.set(key, faultOfWord(word));
      return judged.get(key);
    });
    for (const [name, message] of [faultOfState(rule), ...faults].filter((fault) => fault !== undefined)) {
      const messages = remember(told, rule.block, () => new Set());
      if (!messages.has(message)) found.push(finding(name, message, rule.span.at));
      messages.add(message);
    }
  }
  return found;
}
