import { displayPath } from "../base/diagnostics/format.ts";
import type { Line, Loser } from "./explanation.ts";
import type { Origin } from "./origin.ts";

/** Every symbolic colour behind a declaration, each once, the ones that it reads itself first. */
function colorsBehind(origin: Origin): Origin[] {
  const found = new Set(origin.uses);
  for (const { uses = [] } of found) for (const used of uses) found.add(used);
  return [...found];
}

function plainLine({ at, property, text, style }: Origin): Line {
  return { file: displayPath(at.file), line: at.line, column: at.column, property, text, style };
}

export function lineOf(origin: Origin, rule?: Origin): Line {
  const uses = colorsBehind(origin).map(plainLine);
  return { ...plainLine(origin), uses: uses.length > 0 ? uses : undefined, rule: rule && plainLine(rule) };
}

export function loserOf(origin: Origin, rule: Origin | undefined, reason: string): Loser {
  return { ...lineOf(origin, rule), reason };
}
