import type { Read, Sourced } from "../../../../model/origin.ts";
import type { EngineOption } from "../../rc/engine-syntax.ts";
import type { Style } from "../../style/style.ts";
import { CONDITION_NAMES, CONDITIONS, type Conditions, describeConditions, satisfies } from "./conditions.ts";
import type { ImageRule } from "./rule.ts";

/**
 * The rule that answers a paint call. It records what is read of it under a key that names the call, not the rule:
 * when another rule takes over, the same keys get other values.
 */
export class Match {
  readonly rule: ImageRule;
  readonly #style: Style;
  readonly #key: string;

  constructor(style: Style, call: Conditions, { value: rule, origin }: Sourced<ImageRule>) {
    this.rule = rule;
    this.#style = style;
    this.#key = `${style.engine}.image[${describeConditions({ ...call, direction: undefined })}]`;
    style.record({ key: this.#key, text: rule.description, origin });
    for (const name of CONDITION_NAMES) this.read(CONDITIONS[name]);
  }

  read<T>(option: EngineOption<T>): T | undefined {
    const field = this.rule.field(option);
    if (field) this.record(option, { text: field.origin.text, origin: field.origin });
    return field?.value;
  }

  record(option: EngineOption<unknown>, read: Omit<Read, "key">): void {
    this.#style.record({ key: `${this.#key}.${option.name}`, ...read });
  }
}

/** The first of the style's rules that applies. */
export function matchRule(style: Style, image: EngineOption<ImageRule>, call: Conditions): Match | undefined {
  const found = style.optionList(image).find(({ value }) => satisfies(call, value.conditions));
  return found && new Match(style, call, found);
}
