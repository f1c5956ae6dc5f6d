import { fill, h } from "./dom.ts";
import { accept, acceptGroup, canAccept, openInGroup } from "./live.ts";
import type { Stage } from "./stage.ts";
import { FILTERS, type Store, VIEWS } from "./state.ts";

function viewButtons(store: Store): HTMLElement {
  const element = h("div.segments.views");
  const buttons = VIEWS.map((view, index) =>
    h("button", { onclick: () => store.set({ view }), title: `Key ${index + 1}` }, view),
  );
  fill(element, ...buttons);
  store.watch(["data", "selected", "view"], () => {
    for (const [index, button] of buttons.entries()) {
      button.disabled = !store.shot?.pictures?.expected;
      button.ariaPressed = String(!button.disabled && VIEWS[index] === store.state.view);
    }
  });
  return element;
}

function acceptButtons(store: Store): (HTMLElement | false)[] {
  const { shot, entry } = store;
  if (!shot || !entry) return [];
  if (store.accepted.has(shot.name)) return [h("span.accepted", {}, "✓ Accepted")];
  if (!canAccept(store, shot)) return [];
  const button = (kind: string, label: string, title: string, onclick: () => unknown): HTMLElement =>
    h(`button.${kind}`, { title, onclick, disabled: store.state.busy === true }, label);
  const variants = entry.filter((each) => canAccept(store, each));
  const { explained, mixed } = openInGroup(store);
  const verb = shot.status === "obsolete" ? "Remove" : "Accept";
  return [
    explained.some((each) => !entry.includes(each)) &&
      button("accept-group", `${verb} group of ${explained.length}`, "Shift+A", () => acceptGroup(store)),
    mixed.includes(shot) &&
      mixed.length > variants.length &&
      button("accept-mixed", `Accept ${mixed.length} with other causes`, "", () => accept(store, mixed)),
    variants.length > 1 && button("accept-one", "Only this one", "", () => accept(store, [shot])),
    button("accept", variants.length > 1 ? `${verb} these ${variants.length}` : verb, "A", () =>
      accept(store, variants),
    ),
  ];
}

/** One button for each shot of the selected entry, named by what tells it from the others. */
function variantButtons(store: Store): HTMLElement {
  const element = h("div.segments.variants", { ariaLabel: "Variants" });
  store.watch([...FILTERS, "selected"], () => {
    const shots = store.entry ?? [];
    const hasThemes = shots.some(({ theme }) => theme !== store.shot?.theme);
    const buttons = shots.map(({ name, theme, scene }) => {
      const label = (hasThemes ? theme : "") + name.slice(`${theme}/${scene}`.length);
      const ariaPressed = String(name === store.state.selected);
      const tick = store.accepted.has(name) && " ✓";
      return h(
        "button",
        { title: name, ariaPressed, onclick: () => store.set({ selected: name }) },
        label || "plain",
        tick,
      );
    });
    element.hidden = buttons.length < 2;
    fill(element, ...buttons);
    const pressed = buttons.find(({ ariaPressed }) => ariaPressed === "true");
    if (pressed) element.scrollLeft = pressed.offsetLeft - (element.clientWidth - pressed.offsetWidth) / 2;
  });
  return element;
}

export function toolbar(store: Store, stage: Stage): HTMLElement {
  const [title, actions] = [h("h2"), h("div.actions")];
  store.watch([...FILTERS, "selected", "busy"], () => {
    const { name = "", status } = store.shot ?? {};
    const cut = name.indexOf("/") + 1;
    fill(
      title,
      h("span.name", { title: name }, h("span.faint", {}, name.slice(0, cut)), name.slice(cut)),
      status && h(`span.badge.${status}`, {}, status),
    );
    fill(actions, ...acceptButtons(store));
  });
  const zoom = h(
    "div.segments",
    {},
    h("button", { onclick: () => stage.stepZoom(-1), ariaLabel: "Zoom out" }, "−"),
    stage.zoomLabel,
    h("button", { onclick: () => stage.stepZoom(1), ariaLabel: "Zoom in" }, "+"),
  );
  return h("div.toolbar", {}, title, viewButtons(store), zoom, actions, variantButtons(store));
}
