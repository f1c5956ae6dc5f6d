import type { TextLayout, TextRequest } from "../../../../graphics/text/types.ts";
import type { StyleNode } from "../../css/node.ts";
import { styleSpans } from "../font.ts";
import { type Extent, exactly, type Orientation } from "../measure.ts";
import type { Widget } from "../widget.ts";

/** Text in the font, spacing and decoration of one of a widget's nodes. */
export function nodeText(owner: Widget, node: StyleNode, request: Partial<TextRequest> & { text: string }): TextLayout {
  const style = owner.context.styles.of(node);
  return owner.layoutText({ ...request, spans: styleSpans(style, request.text) }, style);
}

export function textExtent({ pixels }: TextLayout, orientation: Orientation): Extent {
  return exactly(orientation === "horizontal" ? pixels.width : pixels.height);
}
