import type { Color } from "../../../../base/color/color.ts";
import { type Markup, parseMarkup, parseMnemonic } from "../../../../graphics/text/markup.ts";
import { patternSpans, readAttributes } from "../../../common/widgets/label-attributes.ts";
import type { Widget } from "../widget.ts";

export type LabelContent = Omit<Markup, "valid">;

const DEFAULT_LINK_COLOR: Color = { red: 0, green: 0, blue: 0xeeee };

function linkColor(label: Widget): Color {
  return label.style.color("link-color") ?? DEFAULT_LINK_COLOR;
}

function toplevelOf(widget: Widget): Widget {
  return widget.parent ? toplevelOf(widget.parent) : widget;
}

/** With `gtk-auto-mnemonics`, a window hides them until Alt is held. */
function showsMnemonics(label: Widget): boolean {
  const { settings } = label.style;
  if (!settings.flag("gtk-enable-mnemonics")) return false;
  const automatic = settings.flag("gtk-auto-mnemonics");
  return toplevelOf(label).props.flag("mnemonics-visible", !automatic) && (!automatic || label.isSensitive);
}

/** Whether a label's window hides some mnemonic as it appears, which makes GTK measure all its labels again. */
export function isMeasuredTwice(label: Widget): boolean {
  const hasMnemonic = (widget: Widget): boolean =>
    widget.isA("GtkLabel") &&
    widget.props.flag("use-underline", false) &&
    /_[^_]/.test(widget.props.string("label") ?? "");
  const window = toplevelOf(label);
  return (
    label.style.settings.flag("gtk-auto-mnemonics") &&
    !window.props.has("mnemonics-visible") &&
    window.descendants().some(hasMnemonic)
  );
}

/** GTK works the text out again as each property is set, so their order can matter. */
function isSetBefore({ props }: Widget, first: string, second: string): boolean {
  return props.has(first) && props.names.indexOf(first) < props.names.indexOf(second);
}

function plainContent(label: Widget, source: string, mnemonic: boolean): LabelContent {
  const { text, spans } = mnemonic ? parseMnemonic(source.replace(/(__)|_$/g, "$1")) : { text: source, spans: [] };
  const pattern = label.props.string("pattern");
  if (pattern !== undefined)
    return { text, spans: isSetBefore(label, "label", "pattern") ? patternSpans(text, pattern) : [], links: [] };
  return { text, spans: spans.length > 0 && showsMnemonics(label) ? spans : [], links: [] };
}

/** Markup that GTK refuses leaves the text that the label had before. */
function markupContent(label: Widget, source: string, mnemonic: boolean): LabelContent {
  const hidden = mnemonic && source.includes("_") && !showsMnemonics(label);
  const markup = parseMarkup(hidden ? parseMnemonic(source).text : source, {
    mnemonic,
    link: () => ({ foreground: linkColor(label), underline: "single" }),
    report: label.context.report,
    at: label.props.position("label"),
  });
  if (markup.valid) return markup;
  const earlier = isSetBefore(label, "label", "use-markup") ? source : "";
  return plainContent(label, earlier, mnemonic && isSetBefore(label, "use-underline", "use-markup"));
}

/** What a label shows, from its text, markup, mnemonic, pattern and attributes. */
export function labelContent(label: Widget): LabelContent {
  const { props } = label;
  const read = props.flag("use-markup", false) ? markupContent : plainContent;
  const { text, spans, links } = read(label, props.string("label") ?? "", props.flag("use-underline", false));
  // Among attributes that overlap, Pango lets the one that starts last win.
  const all = [...spans, ...readAttributes(label.tags, text)].sort((a, b) => a.start - b.start);
  return { text, spans: all, links };
}
