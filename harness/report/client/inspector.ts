import { type Cause, withShortColors } from "../../analysis/blame/cause.ts";
import {
  MAP_CALLBACK,
  MAP_ENDING,
  type MappedWidget,
  type WidgetMap,
} from "../../analysis/inspect/widget-map-types.ts";
import { groupValues, type ValueGroup } from "../value-groups.ts";
import { type Child, fill, h, setVariables } from "./dom.ts";
import type { Stage } from "./stage.ts";
import type { Store } from "./state.ts";
import { fileUrl } from "./urls.ts";
import { placeView, withSwatches } from "./values.ts";

const HINT = "Point at a widget to see its path, its values and the lines that gave them. Click to keep it.";
/** A path of CSS nodes has dots inside its steps. */
const NODE_SEPARATOR = " > ";

/** The innermost widget at a point. Children come after their parents. */
function widgetAt({ widgets }: WidgetMap, x: number, y: number): MappedWidget | undefined {
  return widgets.findLast(
    ({ rect: [left, top, width, height] }) => x >= left && y >= top && x < left + width && y < top + height,
  );
}

function parentOf({ widgets }: WidgetMap, child: MappedWidget): MappedWidget | undefined {
  const separator = child.classPath.includes(NODE_SEPARATOR) ? NODE_SEPARATOR : ".";
  return widgets
    .slice(0, widgets.indexOf(child))
    .findLast(({ classPath }) => child.classPath.startsWith(classPath + separator));
}

/** The CSS nodes under a widget that have no place to point at, such as a selection. */
function placelessParts(map: WidgetMap, parent: MappedWidget): MappedWidget[] {
  return map.widgets.filter((each) => each.rect[2] === 0 && each.values.length > 0 && parentOf(map, each) === parent);
}

function valueRow({ pairs, lines: indexes }: ValueGroup, map: WidgetMap, causes: readonly Cause[]): HTMLElement {
  const lines = indexes.flatMap((index) => map.lines[index] ?? []);
  const isBlamed = lines.some(({ file, line, text: source }) =>
    causes.some(
      (cause) =>
        cause.file === file && cause.line === line && (source === cause.source || source.startsWith(cause.property)),
    ),
  );
  return h(
    isBlamed ? "li.value.blamed" : "li.value",
    {},
    ...pairs.map(({ key, text }) =>
      h("div.pair", {}, h("span.key", {}, key), h("span", { title: text }, ...withSwatches(withShortColors(text)))),
    ),
    ...lines.map((line) => h("div.origin", {}, placeView(line), h("code", { title: line.text }, line.text))),
  );
}

/** Tells what the widget under the pointer is, and where its values come from. */
export class Inspector {
  readonly element = h("section.inspector");
  readonly #store: Store;
  readonly #stage: Stage;
  #map: WidgetMap | undefined;
  #widget: MappedWidget | undefined;
  #pinned = false;

  constructor(store: Store, stage: Stage) {
    this.#store = store;
    this.#stage = stage;
    store.watch(["data", "selected"], () => this.#load());
    stage.element.addEventListener("pointermove", (event) => this.#pinned || this.#point(event));
    stage.element.addEventListener("click", (event) => {
      const before = this.#pinned && this.#widget;
      this.#point(event);
      this.#pin(before !== this.#widget);
    });
  }

  release(): void {
    this.#pin(false);
  }

  /** Goes out to the widget that holds the one on show. */
  showParent(): void {
    const parent = this.#map && this.#widget && parentOf(this.#map, this.#widget);
    if (parent) this.#keep(parent);
  }

  #keep(widget: MappedWidget): void {
    this.#show(widget);
    this.#pin(true);
  }

  #pin(pinned: boolean): void {
    this.#pinned = pinned && this.#widget !== undefined;
    this.#stage.element.classList.toggle("pinned", this.#pinned);
  }

  #load(): void {
    const { shot, state } = this.#store;
    const { embedded, results } = state.data;
    this.#map = shot && embedded?.shots[shot.name]?.map;
    this.#show(undefined);
    this.release();
    if (embedded || !shot?.pictures || results.command !== "test") return;
    const script = h("script", { src: fileUrl(state.data, "shots", shot, MAP_ENDING) });
    const receive = (map: WidgetMap): void => {
      if (document.currentScript !== script || this.#store.shot !== shot) return;
      this.#map = map;
      this.#show(undefined);
    };
    Object.assign(window, { [MAP_CALLBACK]: receive });
    script.onload = script.onerror = () => script.remove();
    document.head.append(script);
  }

  #point({ target, clientX, clientY }: MouseEvent): void {
    const box = target instanceof Element ? target.closest(".frame")?.getBoundingClientRect() : undefined;
    if (!box || !this.#map) return;
    const { zoom } = this.#stage;
    const widget = widgetAt(this.#map, (clientX - box.left) / zoom, (clientY - box.top) / zoom);
    if (widget !== this.#widget) this.#show(widget);
  }

  #show(widget: MappedWidget | undefined): void {
    this.#widget = widget;
    const [x = 0, y = 0, width = 0, height = 0] = widget?.rect ?? [];
    setVariables(this.#stage.element, { "box-x": x, "box-y": y, "box-width": width, "box-height": height });
    this.#stage.element.classList.toggle("pointing", widget !== undefined);
    this.element.hidden = this.#map === undefined;
    fill(
      this.element,
      h("h3", {}, "Widget"),
      ...(widget && this.#map ? this.#describe(widget, this.#map) : [h("p.faint", {}, HINT)]),
    );
  }

  #describe(widget: MappedWidget, map: WidgetMap): Child[] {
    const { type, state, path, classPath, rect } = widget;
    const groups = groupValues(widget.values.flatMap((index) => map.values[index] ?? []));
    const rowsOf = (fromTheme: boolean): HTMLElement[] =>
      groups
        .filter(({ lines }) => lines.length > 0 === fromTheme)
        .map((group) => valueRow(group, map, this.#store.shot?.causes ?? []));
    const isBlamed = (row: HTMLElement): number => Number(row.classList.contains("blamed"));
    const [themed, defaults] = [rowsOf(true).sort((a, b) => isBlamed(b) - isBlamed(a)), rowsOf(false)];
    const up = parentOf(map, widget) && h("button.up", { onclick: () => this.showParent(), title: "U" }, "↑ Parent");
    // Every CSS node has a direction, and its class path holds all that its path does.
    const shownState = state.replace(/ ?dir\(\w+\)/, "") || "normal";
    const paths = classPath.includes(NODE_SEPARATOR) ? [classPath] : [...new Set([path, classPath])];
    return [
      h("div.subject", {}, h("strong", {}, type), h("span.faint", {}, `${shownState} · ${rect[2]}×${rect[3]}`), up),
      ...paths.map((text) => h("code.path", {}, ...text.split(/(?=\.)/).flatMap((part) => [part, h("wbr")]))),
      ...placelessParts(map, widget).map((part) =>
        h("button.part", { onclick: () => this.#keep(part) }, `↓ ${part.type}`),
      ),
      h("ul", {}, ...themed),
      defaults.length > 0 && h("h3", {}, "GTK's defaults"),
      h("ul", {}, ...defaults),
    ];
  }
}
