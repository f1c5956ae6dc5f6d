import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { lineOf } from "../../../model/explained-line.ts";
import type { Explanation, ValueExplanation } from "../../../model/explanation.ts";
import type { KeySubject } from "../bindings/lookup.ts";
import type { IconQuery } from "../icons/choose.ts";
import { IconSizes } from "../icons/sizes.ts";
import type { Style } from "../style/style.ts";
import type { Theme } from "../style/theme.ts";
import { explainIcon } from "./icon.ts";
import { explainKey } from "./key.ts";
import { explainValues } from "./values.ts";

export interface Question {
  readonly subject: KeySubject;
  /** The style of a widget that has been drawn, which knows what the picture read. */
  readonly drawnWith?: Style | undefined;
  /** Names such as `bg[NORMAL]`, `bg` or `focus-padding`. Without any, and without keys or icons, every value. */
  readonly values?: readonly string[] | undefined;
  readonly keys?: readonly string[] | undefined;
  readonly icons?: readonly (IconQuery & { readonly id: string })[] | undefined;
  readonly sizes?: IconSizes | undefined;
}

/** `bg` stands for each `bg[STATE]`, `font` for its parts, and `roundness` for `murrine.roundness`. */
function answersTo(name: string, wanted: string): boolean {
  const plain = (text: string): string => text.replace(/^.*::/, "").replaceAll("_", "-").toLowerCase();
  return [name, ...name.split(/[.[]/)].some((part) => plain(part) === plain(wanted === "font_name" ? "font" : wanted));
}

function pickValues(all: readonly ValueExplanation[], wanted: string): ValueExplanation[] {
  const found = all.filter(({ name }) => answersTo(name, wanted));
  if (found.length > 0) return found;
  throw new InputError(
    `the widget has no value "${wanted}"${didYouMean(
      wanted,
      all.map(({ name }) => name),
    )}`,
  );
}

/** Says where a widget's values, keys and icons come from. */
export function explain(theme: Theme, question: Question): Explanation {
  const { subject, drawnWith, values = [], keys = [], icons = [], sizes = new IconSizes() } = question;
  const { type, path, classPath } = subject;
  const { resolved } = drawnWith ?? theme.style(subject);
  const all = explainValues(resolved, drawnWith?.reads);
  const isOpen = values.length + keys.length + icons.length === 0;
  return {
    version: 1,
    widget: { type, path, classPath },
    styles: resolved.layers.flatMap(({ style, match }) =>
      match ? [{ style: style.name, priority: match.rule.priority, rule: lineOf(match.rule.origin) }] : [],
    ),
    values: isOpen ? all : [...new Set(values.flatMap((wanted) => pickValues(all, wanted)))],
    keys: keys.map((key) => explainKey(theme, subject, key)),
    icons: icons.map(({ id, ...query }) => explainIcon(resolved, id, query, sizes)),
  };
}
