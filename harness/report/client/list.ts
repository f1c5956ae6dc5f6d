import type { Status } from "../../runner/results/results.ts";
import { type Entry, variantsOf } from "../entries.ts";
import { extentOf, sizeText } from "../wording.ts";
import { fill, h, setVariables } from "./dom.ts";
import { FILTERS, type Group, type Store } from "./state.ts";
import { coverUrl } from "./urls.ts";
import { changeView, placeView } from "./values.ts";

/** All rows are equally high, so that only those in sight need to exist. */
const ROW_HEIGHT = 54;
const SPARE_ROWS = 6;

const HEADINGS: Readonly<Record<Status, readonly [string, string]>> = {
  error: ["Errors", "These shots could not be compared"],
  changed: ["Changed", "No cause is known"],
  new: ["New", "These shots have no baseline yet"],
  obsolete: ["Obsolete", "These baselines belong to no shot"],
  passed: ["Passed", "These shots match their baselines"],
};

function groupRow({ heading, entries }: Group): HTMLElement {
  const [title, detail] = typeof heading === "string" ? HEADINGS[heading] : [heading.property, changeView(heading)];
  return h(
    "div.row.group",
    {},
    h("div.line", {}, h("strong", {}, title), typeof heading !== "string" && placeView(heading)),
    h("div.line.faint", {}, detail),
    h("span.count", {}, String(entries.flat().length)),
  );
}

function entryRow(store: Store, entry: Entry): HTMLElement {
  const [[shot], variants] = [entry, variantsOf(entry)];
  const { name, theme, status } = shot;
  const src = coverUrl(store.state.data, shot);
  const detail = status === "changed" ? extentOf(shot) : sizeText(shot.size);
  return h(
    `div.row.shot.${status}`,
    {
      role: "option",
      title: name,
      ariaSelected: String(entry === store.entry),
      onclick: () => store.set({ selected: name }),
    },
    h("span.thumb", {}, src && h("img", { src, alt: "" })),
    h("div.line", {}, name.slice(name.indexOf("/") + 1), variants && h("span.more", {}, `+ ${variants}`)),
    h("div.line.faint", {}, [theme, detail].filter(Boolean).join(" · ")),
    entry.every((each) => store.accepted.has(each.name)) && h("span.tick", { title: "Accepted" }, "✓"),
  );
}

function filters(store: Store): HTMLElement {
  const search = h("input", { type: "search", placeholder: "Shot or cause", ariaLabel: "Filter" });
  search.oninput = () => store.set({ query: search.value });
  const themes = h("select", { ariaLabel: "Theme" });
  themes.onchange = () => store.set({ theme: themes.value });
  store.watch(["data"], () => {
    const names = [...new Set(store.state.data.results.shots.map(({ theme }) => theme))];
    fill(
      themes,
      new Option("All themes", ""),
      ...names.map((name) => new Option(name, name, false, name === store.state.theme)),
    );
    themes.hidden = names.length < 2;
  });
  return h("div.filters", {}, search, themes);
}

export function shotList(store: Store): HTMLElement {
  const content = h("div.rows", { role: "listbox", ariaLabel: "Shots" });
  const scroller = h("div.scroller", {}, content);
  let rows: readonly (Group | Entry)[] = [];
  let drawn = new Map<Group | Entry, HTMLElement>();
  const draw = (): void => {
    const first = Math.max(0, Math.floor(scroller.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const inSight = rows.slice(first, first + Math.ceil(innerHeight / ROW_HEIGHT) + 2 * SPARE_ROWS);
    drawn = new Map(
      inSight.map((row) => [row, drawn.get(row) ?? ("heading" in row ? groupRow(row) : entryRow(store, row))]),
    );
    setVariables(content, { row: `${ROW_HEIGHT}px`, first, rows: rows.length });
    fill(content, ...drawn.values());
  };
  const reveal = (): void => {
    const { entry } = store;
    const top = (entry ? rows.indexOf(entry) : 0) * ROW_HEIGHT;
    const lowest = top + ROW_HEIGHT - (scroller.clientHeight || innerHeight);
    scroller.scrollTop = Math.max(lowest, Math.min(scroller.scrollTop, top - ROW_HEIGHT));
    for (const [row, element] of drawn) if (!("heading" in row)) element.ariaSelected = String(row === entry);
  };
  store.watch(FILTERS, () => {
    rows = store.groups.flatMap((group) => [group, ...group.entries]);
    drawn.clear();
    draw();
    reveal();
  });
  store.watch(["selected"], reveal);
  scroller.onscroll = draw;
  new ResizeObserver(draw).observe(scroller);
  requestAnimationFrame(reveal);
  return h("nav.list", {}, filters(store), scroller);
}
