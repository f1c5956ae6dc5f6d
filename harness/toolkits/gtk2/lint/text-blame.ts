import { type Color, formatColorShort } from "../../../base/color/color.ts";
import { parseColor } from "../../../base/color/parse.ts";
import { contains, type Point, type Rect, rect, translate } from "../../../base/geometry/rect.ts";
import type { Read } from "../../../model/origin.ts";
import type { PaintCall } from "../paint/calls.ts";
import type { Gtk2Shot } from "../render/types.ts";
import type { Widget } from "../widgets/widget.ts";
import { lineageOf, readsOf } from "./responsible.ts";

const INK = /^(?:fg|text)\[|link-color$/;
const PAPER = /^(?:bg|base)\[|row-color$/;
const IMAGE = /^bg_pixmap.* image$|\.image\[(?:BOX|FLAT_BOX|EXTENSION|BOX_GAP)\b.*\]\.file$/;
/** An engine's shades and gradients stay within this distance of the colour that they are made from. */
const SHADE_DISTANCE = 0x4000;

/** The values that gave a piece of text its colour and its background. */
export interface TextBlame {
  readonly widget: Widget;
  readonly ink: Read;
  readonly paper: Read | undefined;
}

function distance(read: Read | undefined, to: Color): number {
  const from = read && parseColor(read.text);
  if (!from) return Number.POSITIVE_INFINITY;
  return Math.max(Math.abs(from.red - to.red), Math.abs(from.green - to.green), Math.abs(from.blue - to.blue));
}

function nearestTo(color: Color, reads: readonly Read[]): Read | undefined {
  const near = reads.filter((read) => distance(read, color) <= SHADE_DISTANCE);
  return near.sort((a, b) => distance(a, color) - distance(b, color))[0];
}

function stateIn({ key }: Read): string | undefined {
  return /NORMAL|ACTIVE|PRELIGHT|SELECTED|INSENSITIVE/.exec(key)?.[0];
}

/** The nearest widget that paints a background decides. An image counts if it is not for another state. */
function paperBehind(widget: Widget, ink: Read, behind: Color): Read | undefined {
  for (const holder of lineageOf(widget)) {
    const reads = readsOf([holder]);
    const images = reads.filter(({ key }) => IMAGE.test(key));
    const colors = reads.filter(({ key }) => PAPER.test(key));
    const alike = (read: Read): boolean => stateIn(read) === stateIn(ink);
    const found =
      nearestTo(behind, colors.filter(alike)) ?? images.findLast(alike) ?? nearestTo(behind, colors) ?? images.at(-1);
    if (found) return found;
  }
  return undefined;
}

/** The state in which an engine was asked to draw the text at a place. */
function paintedState({ paints }: Gtk2Shot, spot: Rect): string | undefined {
  const covers = (call: PaintCall): boolean =>
    call.function === "layout" && contains(translate(call.layout.pixels, call.rect.x, call.rect.y), spot);
  return paints.findLast(({ call }) => covers(call))?.call.state.toUpperCase();
}

/** Of several states with the same text colour: the one painted, the one whose background is there, or the widget's. */
function inkAmong(inks: readonly Read[], widget: Widget, behind: Color, painted?: string): Read | undefined {
  const papers = readsOf([widget]).filter(({ key }) => PAPER.test(key));
  const paper = nearestTo(behind, papers);
  const states = [painted ?? [], (paper && stateIn(paper)) ?? [], widget.state.toUpperCase()].flat();
  return states.flatMap((state) => inks.filter((ink) => stateIn(ink) === state))[0] ?? inks[0];
}

/** A link button hands its colour to its label as `fg`. */
function linkBehind(ink: Read, widget: Widget): Read | undefined {
  const button = ink.origin ? undefined : lineageOf(widget).find((above) => above.isA("GtkLinkButton"));
  const links = readsOf(button ? [button] : []).filter(({ key }) => key.endsWith("link-color"));
  return links.find(({ text }) => text === ink.text) ?? links.find(({ origin }) => !origin);
}

/** Undefined for text in a colour that no style gave, such as one from a label's markup. */
export function blameText(shot: Gtk2Shot, place: Point, color: Color, behind: Color): TextBlame | undefined {
  const [shown, spot] = [formatColorShort(color), rect(place.x, place.y, 1, 1)];
  const here = shot.widgets.filter((widget) => contains(widget.allocation, spot) && widget.isMapped);
  for (const widget of here.reverse()) {
    const inks = readsOf([widget]).filter(({ key, text }) => INK.test(key) && text === shown);
    const ink = inkAmong(inks, widget, behind, paintedState(shot, spot));
    if (ink) return { widget, ink: linkBehind(ink, widget) ?? ink, paper: paperBehind(widget, ink, behind) };
  }
  return undefined;
}
