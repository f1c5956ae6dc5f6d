import type { Report } from "../../../base/diagnostics/diagnostic.ts";
import type { Origin } from "../../../model/origin.ts";

const ESCAPES: Readonly<Record<string, string>> = { s: " ", n: "\n", t: "\t", r: "\r" };

/** The `[Settings]` of a theme's settings.ini, by name. As in GTK, one line that is not understood voids the file. */
export function parseSettings(text: string, file: string, report: Report): Map<string, Origin> {
  const settings = new Map<string, Origin>();
  let group: string | undefined;
  for (const [index, written] of text.split("\n").entries()) {
    const line = written.trim();
    if (line === "" || line.startsWith("#")) continue;
    const at = { file, line: index + 1, column: written.indexOf(line) + 1 };
    const equals = line.indexOf("=");
    if (line.startsWith("[") && line.endsWith("]")) group = line.slice(1, -1);
    else if (equals < 1 || group === undefined) {
      const message = "expected [Settings] or, below it, name = value; GTK ignores the whole file";
      report({ rule: "bad-settings", severity: "notice", message, at });
      return new Map();
    } else if (group === "Settings") {
      const property = line.slice(0, equals).trim().replaceAll("_", "-");
      const value = line.slice(equals + 1).trim();
      settings.set(property, { at, property, text: value.replace(/\\(.)/g, (_, mark) => ESCAPES[mark] ?? mark) });
    }
  }
  return settings;
}
