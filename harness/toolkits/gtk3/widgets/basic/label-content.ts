import { type Markup, parseMarkup, parseMnemonic } from "../../../../graphics/text/markup.ts";
import { patternSpans, readAttributes } from "../../../common/widgets/label-attributes.ts";
import type { Widget } from "../widget.ts";

export type LabelContent = Omit<Markup, "valid">;

/** A window hides mnemonics until Alt is held. */
function showsMnemonics(label: Widget): boolean {
  return (
    label.outermost.props.flag("mnemonics-visible", false) &&
    label.isSensitive &&
    label.context.settings.flag("gtk-enable-mnemonics", true)
  );
}

function plainContent(label: Widget, source: string, mnemonic: boolean): LabelContent {
  const { text, spans } = mnemonic ? parseMnemonic(source.replace(/(__)|_$/g, "$1")) : { text: source, spans: [] };
  return { text, spans: spans.length > 0 && showsMnemonics(label) ? spans : [], links: [] };
}

/** Markup that GTK refuses leaves the text that the label had before. */
function markupContent(label: Widget, source: string, mnemonic: boolean): LabelContent {
  const { props, context } = label;
  const hidden = mnemonic && source.includes("_") && !showsMnemonics(label);
  const markup = parseMarkup(hidden ? parseMnemonic(source).text : source, {
    mnemonic,
    link: () => ({ underline: "single" }),
    report: context.report,
    at: props.position("label"),
  });
  if (markup.valid) return markup;
  return plainContent(label, props.names.indexOf("label") < props.names.indexOf("use-markup") ? source : "", mnemonic);
}

/** What a label shows, from its text, markup, mnemonic and attributes. */
export function labelContent(label: Widget): LabelContent {
  const { props } = label;
  const read = props.flag("use-markup", false) ? markupContent : plainContent;
  const { text, spans, links } = read(label, props.string("label") ?? "", props.flag("use-underline", false));
  const underlines = patternSpans(text, props.string("pattern") ?? "");
  // An empty label is as high as the font of its attributes.
  return { text, spans: [...spans, ...underlines, ...readAttributes(label.tags, text || " ")], links };
}
