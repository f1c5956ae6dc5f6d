import { nearest } from "../../../../base/diagnostics/suggest.ts";
import type { Finding } from "../../../../model/lint.ts";
import type { WidgetDeclaration } from "../../css/sheet.ts";
import { WEB_ONLY } from "../../css/web.ts";
import type { CssTheme } from "../../theme/theme.ts";
import { properName, WIDGET_PROPERTIES } from "../../theme/widget-properties.ts";
import { declarationsOf, finding } from "../check.ts";

const BROWSER_PREFIX = /^-(?:webkit|moz|ms|o)-/;

function faultsOf({ property, name, faults }: WidgetDeclaration): readonly Finding[] {
  const written = property.slice(1);
  if (BROWSER_PREFIX.test(property)) {
    return [finding(WEB_ONLY, `${property} is a browser's property, which GTK ignores; remove it`, name.at)];
  }
  const proper = properName(written);
  if (proper === written) return faults;
  if (proper) return [finding("misplaced-property", `GTK ignores ${property}; it must be written -${proper}`, name.at)];
  const meant = written.startsWith("Gtk") ? nearest(written, WIDGET_PROPERTIES.keys(), 1) : undefined;
  if (meant === undefined) return [];
  return [finding("unknown-property", `GTK has no style property ${property}; did you mean "-${meant}"?`, name.at)];
}

/** GTK takes any name that begins with `-` for a widget's style property, and reads its value only when that is needed. */
export function stylePropertyFaults({ sheet }: CssTheme): Finding[] {
  return declarationsOf(sheet).flatMap((declaration) => ("faults" in declaration ? faultsOf(declaration) : []));
}
