import type { Size } from "../../base/geometry/rect.ts";
import { fill, h, setVariables } from "./dom.ts";
import { frameSize, panesOf } from "./panes.ts";
import type { Store } from "./state.ts";

/** From 1 up they are whole, so that every pixel stays a sharp square. */
const ZOOMS = [0.25, 0.5, 1, 2, 3, 4, 6, 8, 12, 16];
const SMALLEST_FIT = 0.02;
const LARGEST_FIT = 4;
/** What a pane needs besides its picture. */
const MARGIN: Size = { width: 34, height: 66 };

function emptyText({ shot, state: { data } }: Store): string {
  if (!shot && data.embedded && data.results.shots.length === 0)
    return `There is nothing to look at. ${data.embedded.totals}.`;
  if (!shot) return "No shot matches the filters.";
  if (shot.pictures && !shot.error) return "This shot's pictures had no room in this file.";
  if (shot.status === "passed") return "This shot matches its baseline. Only shots that differ keep their pictures.";
  return shot.error ?? "This baseline belongs to no shot. `themeshot update` removes it.";
}

/** The pictures of the selected shot, in the chosen view. */
export class Stage {
  readonly element = h("div.stage");
  readonly zoomLabel = h("button.zoom", { title: "Fit (0)" });
  readonly #store: Store;
  #zoom = 1;

  constructor(store: Store) {
    this.#store = store;
    this.zoomLabel.onclick = () => store.set({ zoom: undefined });
    this.element.addEventListener("scroll", ({ target }) => this.#follow(target), true);
    this.element.addEventListener("load", () => this.#arrange(), true);
    store.watch(["data", "selected", "view"], () => this.#draw());
    store.watch(["zoom"], () => this.#arrange());
    new ResizeObserver(() => this.#arrange()).observe(this.element);
  }

  get zoom(): number {
    return this.#zoom;
  }

  stepZoom(step: number): void {
    const next = step > 0 ? ZOOMS.find((zoom) => zoom > this.#zoom) : ZOOMS.findLast((zoom) => zoom < this.#zoom);
    this.#store.set({ zoom: next ?? this.#zoom });
  }

  get #viewports(): Element[] {
    return [...this.element.querySelectorAll(".viewport")];
  }

  #draw(): void {
    const { shot, state } = this.#store;
    const [{ scrollLeft = 0, scrollTop = 0 } = {}] = this.#viewports;
    const panes = shot ? panesOf(state.data, shot, state.view) : [];
    fill(this.element, ...panes, panes.length === 0 && h("p.empty", {}, emptyText(this.#store)));
    this.#arrange();
    for (const viewport of this.#viewports) viewport.scrollTo(scrollLeft, scrollTop);
  }

  /** An obsolete baseline's size is known only once it has loaded. */
  #size(): Size {
    const { shot } = this.#store;
    const { naturalWidth = 1, naturalHeight = 1 } = this.element.querySelector("img") ?? {};
    return shot?.size ? frameSize(shot) : { width: naturalWidth, height: naturalHeight };
  }

  #arrange(): void {
    const { width, height } = this.#size();
    const { clientWidth, clientHeight } = this.element;
    const fit = (columns: number, rows: number): number =>
      Math.min((clientWidth / columns - MARGIN.width) / width, (clientHeight / rows - MARGIN.height) / height);
    const [beside, stacked] = [fit(this.#viewports.length, 1), fit(1, this.#viewports.length)];
    const room = Math.min(LARGEST_FIT, Math.max(beside, stacked));
    const previous = this.#zoom;
    const middles = this.#viewports.map((viewport) => ({ viewport, ...middleOf(viewport) }));
    this.#zoom = this.#store.state.zoom ?? (room >= 1 ? Math.floor(room) : Math.max(SMALLEST_FIT, room));
    this.element.classList.toggle(
      "stacked",
      Math.floor(stacked) > Math.floor(beside) || (beside < 1 && stacked > beside),
    );
    this.element.classList.toggle("reduced", this.#zoom < 1);
    setVariables(this.element, { zoom: this.#zoom, width, height });
    const percent = `${Math.round(this.#zoom * 100)}%`;
    fill(this.zoomLabel, this.#store.state.zoom === undefined ? `Fit ${percent}` : percent);
    if (previous === this.#zoom) return;
    for (const { viewport, x, y } of middles) {
      viewport.scrollTo(
        x * viewport.scrollWidth - viewport.clientWidth / 2,
        y * viewport.scrollHeight - viewport.clientHeight / 2,
      );
    }
  }

  /** Pictures side by side scroll together. */
  #follow(leader: EventTarget | null): void {
    if (!(leader instanceof Element)) return;
    for (const viewport of this.#viewports)
      if (viewport !== leader) viewport.scrollTo(leader.scrollLeft, leader.scrollTop);
  }
}

/** The point in the middle of a viewport, as shares of its content. */
function middleOf({ scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight }: Element): {
  x: number;
  y: number;
} {
  return { x: (scrollLeft + clientWidth / 2) / scrollWidth, y: (scrollTop + clientHeight / 2) / scrollHeight };
}
