// The sheet of values, as a table.
import { type Rgba, rgba } from "../../../base/color/color.ts";
import type { Read } from "../../../model/origin.ts";
import { textElement } from "../../common/specimens/drawing.ts";
import { shortened } from "../../common/specimens/labels.ts";
import { type Cell, layOutTable } from "../../common/text/table.ts";
import { formatRgba } from "../css/properties/color.ts";
import { Catalog } from "../record/catalog.ts";
import { respelt } from "../record/selector-text.ts";
import type { DrawnSheet, SheetTools } from "./sheet-tools.ts";
import type { Subject } from "./subject.ts";

const HEADINGS = ["For", "Not in any picture", "Value"];
const EVERYWHERE = "all widgets";

export type ValueSubject = Extract<Subject, { name: string }>;

interface Row {
  readonly owner: string;
  readonly name: string;
  /** There is none once the line is gone. */
  readonly read: Read | undefined;
  readonly color?: Rgba | undefined;
}

function rowOf(subject: ValueSubject, { theme, meanings }: SheetTools): Row {
  const { name } = subject;
  const { prepared, settings } = theme;
  if (subject.kind === "property") {
    const lines = Catalog.of(theme).linesOf(respelt(subject.selector));
    const line = lines.find(({ declaration }) => declaration.property === name);
    const text = line ? meanings.inWords(line.declaration) : "";
    const read = line && { key: name, text, ...prepared.originsOf(line.rule, line.declaration) };
    return { owner: subject.selector, name, read };
  }
  if (subject.kind === "setting") {
    const origin = settings.get(name);
    return { owner: EVERYWHERE, name, read: origin && { key: name, text: origin.text, origin } };
  }
  const color = prepared.colors.resolve({ kind: "name", name }, () => rgba(1, 1, 1));
  return { owner: EVERYWHERE, name: `@${name}`, read: prepared.describeColor(name), color };
}

function cellsOf({ owner, name, read, color }: Row): Cell[] {
  const value = color ? { text: formatRgba(color), swatch: color } : shortened(read?.text ?? "(not set)");
  return [shortened(owner), shortened(name), value];
}

export function drawValueTable(subjects: readonly ValueSubject[], tools: SheetTools): DrawnSheet {
  const rows = subjects.map((subject) => rowOf(subject, tools));
  const table = layOutTable(tools.typesetter, [HEADINGS, ...rows.map(cellsOf)]);
  table.draw(tools.target.canvas, 0);
  return {
    size: table.size,
    elements: () =>
      rows.map(({ owner, name, read }, index) =>
        textElement(`${owner} ${name}`, table.rowBox(index + 1), read ? [read] : []),
      ),
  };
}
