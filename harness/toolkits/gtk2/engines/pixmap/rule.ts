import type { Position } from "../../../../base/diagnostics/diagnostic.ts";
import type { Origin } from "../../../../model/origin.ts";
import type { EngineOption, OptionReader } from "../../rc/engine-syntax.ts";
import { flagOption } from "../../rc/options.ts";
import { CONDITION_NAMES, CONDITIONS, type Conditions, describeConditions } from "./conditions.ts";
import { SLOTS } from "./slots.ts";

export interface Field<T> {
  readonly value: T;
  readonly origin: Origin;
}

type Fields = ReadonlyMap<EngineOption<unknown>, Field<unknown>>;

/** One `image { … }` block. */
export class ImageRule {
  /** Each statement under the option that read it. Of two that are alike, the later one. */
  readonly fields: Fields;
  readonly conditions: Conditions;
  /** The conditions as text. */
  readonly description: string;

  constructor(fields: Fields) {
    this.fields = fields;
    this.conditions = Object.fromEntries(CONDITION_NAMES.map((name) => [name, this.field(CONDITIONS[name])?.value]));
    this.description = describeConditions(this.conditions);
  }

  field<T>(option: EngineOption<T>): Field<T> | undefined {
    return this.fields.get(option) as Field<T> | undefined;
  }
}

const FIELDS: readonly EngineOption<unknown>[] = [
  ...Object.values(CONDITIONS),
  ...Object.values(SLOTS).flatMap(({ fields }) => fields),
  flagOption("recolorable"),
];

function warnOfMissingFiles(rule: ImageRule, reader: OptionReader, end: Position): void {
  for (const slot of Object.values(SLOTS)) {
    if (rule.field(slot.file)?.value.path === undefined && slot.fields.some((option) => rule.field(option))) {
      const message = `this image block has no usable ${slot.file.name}, so it draws nothing in its place`;
      reader.warn("image-without-file", message, end);
    }
  }
}

function readRule(reader: OptionReader, options: ReadonlyMap<string, EngineOption<unknown>>): ImageRule {
  const fields = new Map<EngineOption<unknown>, Field<unknown>>();
  reader.expect("{");
  let token = reader.peek();
  for (; !reader.accept("}"); token = reader.peek()) {
    const option = token.kind === "word" ? options.get(token.text) : undefined;
    if (!option) return reader.fail(token, `"}" or one of ${[...options.keys()].join(", ")}`);
    reader.next();
    const value = option.read(reader, token.at);
    if (value === undefined) continue;
    fields.set(option, { value, origin: reader.origin(token.at, option.name, option.format(value)) });
  }
  const rule = new ImageRule(fields);
  warnOfMissingFiles(rule, reader, token.at);
  return rule;
}

/** The `image` statement. An extra field replaces a standard one of the same name. */
export function imageOption(extraFields: readonly EngineOption<unknown>[] = []): EngineOption<ImageRule> {
  const options = new Map([...FIELDS, ...extraFields].map((option) => [option.name, option]));
  return {
    name: "image",
    repeatable: true,
    read: (reader) => readRule(reader, options),
    format: ({ description }) => description,
  };
}
