// The sheet of values, as a table.
import { type Rgba, rgba } from "../../../base/color/color.ts";
import type { Read } from "../../../model/origin.ts";
import { type Drawing, textElement } from "../../common/specimens/drawing.ts";
import { shortened } from "../../common/specimens/labels.ts";
import { type Cell, layOutTable } from "../../common/text/table.ts";
import { formatRgba } from "../css/properties/color.ts";
import type { CssTheme } from "../theme/theme.ts";
import { Catalog } from "./catalog.ts";
import type { SheetTools } from "./sheet-tools.ts";
import type { Subject } from "./subject.ts";

const HEADINGS = ["For", "Read by applications", "Value"];
const EVERYWHERE = "all widgets";

export type ValueSubject = Exclude<Subject, { kind: "rule" }>;

interface Row {
  readonly owner: string;
  readonly name: string;
  /** There is none once the line is gone. */
  readonly read: Read | undefined;
  readonly color?: Rgba | undefined;
}

function rowOf(subject: ValueSubject, theme: CssTheme): Row {
  const { name } = subject;
  const { prepared, settings } = theme;
  if (subject.kind === "property") {
    const lines = Catalog.of(theme).linesOf(subject.selector);
    const line = lines.findLast(({ declaration }) => declaration.property === name);
    const origins = line && prepared.originsOf(line.rule, line.declaration);
    return { owner: subject.selector, name, read: origins && { key: name, text: origins.origin.text, ...origins } };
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

export function valueTableOf(subjects: readonly ValueSubject[], { theme, typesetter }: SheetTools): Drawing {
  const rows = subjects.map((subject) => rowOf(subject, theme));
  const table = layOutTable(typesetter, [HEADINGS, ...rows.map(cellsOf)]);
  return {
    size: table.size,
    draw: (canvas) => table.draw(canvas, 0),
    elements: () =>
      rows.map(({ owner, name, read }, index) =>
        textElement(`${owner} ${name}`, table.rowBox(index + 1), read ? [read] : []),
      ),
  };
}
