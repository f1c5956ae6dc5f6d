import { type Cause, changeOf, placeOf } from "../../analysis/blame/cause.ts";
import { type Child, h, setVariables } from "./dom.ts";

const COLOR = /(#(?:[\da-f]{12}|[\da-f]{6})\b|rgba?\([\d., ]+\))/;

function swatch(color: string): HTMLElement {
  const element = h("span.color", {}, color);
  setVariables(element, { color: /^#\w{12}/.test(color) ? color.replace(/(\w\w)\w\w/g, "$1") : color });
  return element;
}

/** Text in which each colour shows itself. */
export function withSwatches(text: string): Child[] {
  return text.split(COLOR).map((part, index) => (index % 2 === 1 ? swatch(part) : part));
}

export function changeView(cause: Cause): HTMLElement {
  return h("span.change", { title: changeOf(cause) }, ...withSwatches(changeOf(cause)));
}

/** Shows the file's name, and its whole path on pointing. */
export function placeView(place: Pick<Cause, "file" | "line">): Child {
  const text = placeOf(place);
  return text && h("span.place", { title: text }, text.slice(text.lastIndexOf("/") + 1));
}
