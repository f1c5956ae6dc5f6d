import { formatColorShort } from "../../../base/color/color.ts";
import { parseColor } from "../../../base/color/parse.ts";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import { convertValue, formatValue } from "../style/convert.ts";
import { SETTINGS } from "../style/setting-table.ts";
import { specOf } from "../style/value-spec.ts";
import { ColorReader } from "./color-expression.ts";
import type { Host } from "./host.ts";
import { readAssignment } from "./raw-value.ts";
import type { Reader } from "./reader.ts";
import { advance, type Token } from "./scanner.ts";

/** A name runs up to its colon, blanks and all; a colour runs from there to a newline or a semicolon. */
const SCHEME_ENTRY = /([^:]*): *([^\n;]*)[\n;]?/gy;

/** Gives the position of each name in turn. One that escapes disguise gets that of the name before it, as do all after. */
function nameFinder(source: string, start: Position): (name: string) => Position {
  let [at, offset, next] = [start, 0, 0];
  return (name) => {
    const text = `${name.trim().split("\n").at(-1)}:`;
    const found = source.indexOf(text, next);
    if (found < 0) next = source.length;
    else [at, offset, next] = [advance(at, source, offset, found), found, found + text.length];
    return at;
  };
}

/** Adds the colours of a `gtk-color-scheme`, written as `source`, and returns whether any has changed. */
function mergeScheme(scheme: string, source: string, first: Token, host: Host): boolean {
  const { sheet } = host;
  let changed = false;
  const find = nameFinder(source, first.at);
  for (const [, name = "", text = ""] of scheme.matchAll(SCHEME_ENTRY)) {
    const at = find(name);
    const value = parseColor(text);
    if (!value) {
      const message = `${JSON.stringify(text)} is not a colour, so GTK leaves ${name.trim()} out of the scheme`;
      const cure = text.endsWith("\r") ? "; a CRLF line end inside the string spoils it, so save the file with LF" : "";
      host.warn("invalid-color", message + cure, at);
      continue;
    }
    const origin = sheet.note({ at, property: name, text: formatColorShort(value) });
    changed ||= sheet.scheme.get(name)?.origin?.text !== origin.text;
    sheet.scheme.declare(name, { value, origin });
  }
  return changed;
}

/** `name = value` outside any style. A value that does not fit leaves the setting as it was. */
export function parseSetting(reader: Reader, host: Host, word: Token): void {
  const { sheet } = host;
  const name = word.text.replaceAll("_", "-");
  const raw = readAssignment(reader, new ColorReader(reader, []));
  const spec = specOf(SETTINGS, name);
  const result = spec && convertValue(raw, spec);
  const origin = {
    at: word.at,
    property: name,
    text: result && "value" in result ? formatValue(result.value) : raw.written,
  };
  sheet.assignments.push({ owner: undefined, name, value: raw, origin });
  if (name !== "gtk-color-scheme") sheet.note(origin);
  if (result && "rule" in result) host.warn(result.rule, `${name} ${result.message}`, word.at);
  if (!result || "rule" in result) return;
  const differs = sheet.settings.get(name)?.value !== result.value;
  sheet.settings.declare(name, { value: result.value, origin });
  if (name === "gtk-color-scheme") {
    if (mergeScheme(String(result.value), reader.textFrom(word.start), word, host)) host.reconsider();
  } else if (differs && (name === "gtk-theme-name" || name === "gtk-key-theme-name")) host.reconsider();
}
