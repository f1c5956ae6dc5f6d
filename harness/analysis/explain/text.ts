import { printable } from "../../base/diagnostics/format.ts";
import { formatEmission } from "../../model/emission.ts";
import type {
  AppliedStyle,
  Explanation,
  IconExplanation,
  KeyExplanation,
  Line,
  ResourceExplanation,
  ValueExplanation,
  Verdict,
} from "../../model/explanation.ts";

const INDENT = " ".repeat(8);

function place({ file, line }: Line): string {
  return line > 0 ? `${file}:${line}` : file;
}

function declaration(line: Line): string {
  const style = line.style === undefined ? "" : `  in style "${line.style}"`;
  return `${place(line)}  ${line.property} = ${line.text}${style}`;
}

function pattern(line: Line): string {
  return `${place(line)}  ${line.property} ${line.text}`;
}

/** The lines under a heading: who won and by what way, then who lost and why. */
function verdictLines(heading: string, { winner, losers, note }: Verdict): string[] {
  const won = winner && [
    `  won   ${declaration(winner)}`,
    ...(winner.uses ?? []).map((used) => `${INDENT}from ${declaration(used)}`),
    ...(winner.rule ? [`${INDENT}by ${pattern(winner.rule)}`] : []),
    ...(note ? [INDENT + note] : []),
  ];
  return [
    winner || !note ? heading : `${heading}  (${note})`,
    ...(won ?? []),
    ...losers.flatMap((loser) => [
      `  lost  ${declaration(loser)}`,
      ...(loser.rule ? [`${INDENT}by ${pattern(loser.rule)}`] : []),
      `${INDENT}because ${loser.reason}`,
    ]),
  ];
}

function valueLines(explained: ValueExplanation): string[] {
  const { name, value, used } = explained;
  return verdictLines(`${name} = ${value}${used === false ? "  [not used in this picture]" : ""}`, explained);
}

function keyLines(explained: KeyExplanation): string[] {
  const { key, signals, set } = explained;
  const emitted = signals.map(formatEmission).join("  ") || "nothing";
  return verdictLines(`${key} emits ${emitted}${set === null ? "" : `, by the binding set "${set}"`}`, explained);
}

function iconLines(explained: IconExplanation): string[] {
  const { id, direction, state, size, image } = explained;
  return verdictLines(`${id} (${direction}, ${state}, ${size})${image === null ? "" : ` = ${image}`}`, explained);
}

function styleLines(styles: readonly AppliedStyle[]): string[] {
  if (styles.length === 0) return ["No style applies."];
  return [
    "Styles, strongest first",
    ...styles.map(({ rule, priority }) => `  ${priority.padEnd(11)}  ${pattern(rule)}`),
  ];
}

/** What a picture used comes first. Without `all`, other defaults, CSS's initial values and symbolic colours are left out. */
export function formatExplanation({ widget, styles, values, keys, icons }: Explanation, all: boolean): string {
  const shown = values
    .filter(
      ({ name, note, used }) => all || (note !== "initial" && (used || (note !== "default" && !name.startsWith("@")))),
    )
    .sort((a, b) => Number(b.used ?? 0) - Number(a.used ?? 0));
  const hidden = values.length - shown.length;
  const blocks = [
    [widget.type, `  path        ${widget.path}`, `  class path  ${widget.classPath}`],
    ...(values.length > 0 ? [styleLines(styles)] : []),
    ...shown.map(valueLines),
    ...(hidden > 0 ? [[`${hidden} defaults and symbolic colours are left out; --all shows them.`]] : []),
    ...keys.map(keyLines),
    ...icons.map(iconLines),
  ];
  return blocks.map((lines) => lines.map(printable).join("\n")).join("\n\n");
}

export function formatResource(explained: ResourceExplanation): string {
  const { resource, value } = explained;
  const heading = `${resource} (${explained.class}) ${value === null ? "is not set" : `= ${value}`}`;
  return verdictLines(heading, explained).map(printable).join("\n");
}
