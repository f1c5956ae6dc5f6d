import { InputError, type Report } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { parseMarkup } from "../../../graphics/text/markup.ts";
import type { StyledText } from "../../../graphics/text/types.ts";
import { type Tag, tagsIn } from "../../../model/object-spec.ts";
import { Properties } from "../builder/properties.ts";

const SIDES = ["left", "right", "top", "bottom"] as const;

export interface ScaleMark {
  readonly value: number;
  readonly side: (typeof SIDES)[number];
  readonly caption: StyledText;
}

interface Scale {
  readonly type: string;
  readonly tags: readonly Tag[];
  readonly props: Properties;
  readonly context: { readonly report: Report };
}

/** A scale's `<marks>`, in the order written. */
export function readMarks(scale: Scale): ScaleMark[] {
  const tags = tagsIn(scale.tags, "marks");
  if (tags.length > LIMITS.divisions) {
    throw new InputError(
      `${scale.type} has ${tags.length} marks; the limit is ${LIMITS.divisions}`,
      scale.props.position(""),
    );
  }
  return tags.map(({ attributes, text: markup, at }) => {
    const props = new Properties("mark", { values: attributes }, at);
    if (!props.has("value")) props.refuse("value", "a number");
    const { text, spans } = parseMarkup(markup, { report: scale.context.report, at });
    return {
      value: props.double("value", 0),
      side: props.choice("position", SIDES, "bottom"),
      caption: { text, spans },
    };
  });
}
