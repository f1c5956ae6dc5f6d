import { type Cause, placeOf } from "../../analysis/blame/cause.ts";
import { fill, h } from "./dom.ts";
import type { Store } from "./state.ts";
import { changeView } from "./values.ts";

/** A colour scheme's line holds many colours, and says less than the change itself. */
const LONGEST_SOURCE = 120;

function causeCard(cause: Cause): HTMLElement {
  const { property, style, source } = cause;
  const where = [placeOf(cause), style !== undefined && `style "${style}"`].filter(Boolean).join(" · ");
  return h(
    "li.cause",
    {},
    h("strong", {}, property),
    changeView(cause),
    where && h("div.faint", {}, where),
    source && source.length <= LONGEST_SOURCE && h("code.source", {}, source),
  );
}

export function causesPanel(store: Store): HTMLElement {
  const element = h("section.causes");
  store.watch(["data", "selected"], () => {
    const { causes = [], error, pictures } = store.shot ?? {};
    const cards = [...causes.map(causeCard), ...(error && pictures ? [h("li.cause", {}, error)] : [])];
    element.hidden = cards.length === 0;
    fill(element, h("h3", {}, cards.length > 1 ? "Causes" : "Cause"), h("ol", {}, ...cards));
  });
  return element;
}
