import { basename } from "node:path";
import type { Severity } from "../../../base/diagnostics/diagnostic.ts";
import type { StyleNode } from "../css/node.ts";
import type { PrintedValue, Styles } from "../css/style.ts";
import type { Shot } from "./types.ts";

interface NodeDescription {
  readonly depth: number;
  readonly node: string;
  readonly style: Readonly<Record<string, PrintedValue>>;
}

/** What `render --json` writes. */
export interface ShotDescription {
  /** The mapped widgets, parents first. */
  readonly widgets: readonly { readonly rect: readonly number[]; readonly id: string | null; readonly type: string }[];
  /** The visible CSS nodes, parents first. */
  readonly nodes: readonly NodeDescription[];
  readonly errors: readonly {
    readonly line: number;
    readonly file: string | null;
    readonly severity: Severity;
    readonly message: string;
  }[];
}

function describeNodes(styles: Styles, node: StyleNode, depth: number): NodeDescription[] {
  if (!node.visible) return [];
  const below = node.children.flatMap((child) => describeNodes(styles, child, depth + 1));
  return [{ depth, node: String(node), style: styles.print(node) }, ...below];
}

export function describeShot({ window, styles, themeDiagnostics }: Shot): ShotDescription {
  return {
    widgets: [window, ...window.descendants()]
      .filter((widget) => widget.isMapped)
      .map(({ allocation: { x, y, width, height }, id, type }) => ({
        rect: [x, y, width, height],
        id: id ?? null,
        type,
      })),
    nodes: describeNodes(styles, window.node, 0),
    errors: themeDiagnostics.map(({ at, severity, message }) => ({
      line: at?.line ?? 0,
      file: at ? basename(at.file) : null,
      severity,
      message,
    })),
  };
}
