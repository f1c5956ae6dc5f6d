import { fill, h } from "./dom.ts";
import { accept, canAccept } from "./live.ts";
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
  const { shot, group } = store;
  if (!shot) return [];
  if (store.accepted.has(shot.name)) return [h("span.accepted", {}, "✓ Accepted")];
  if (!canAccept(store, shot)) return [];
  const others = group?.shots.filter((each) => canAccept(store, each)) ?? [];
  return [
    others.length > 1 &&
      h(
        "button.accept-group",
        { onclick: () => accept(store, others), title: "Shift+A" },
        `Accept group of ${others.length}`,
      ),
    h(
      "button.accept",
      { onclick: () => accept(store, [shot]), title: "A" },
      shot.status === "obsolete" ? "Remove" : "Accept",
    ),
  ];
}

export function toolbar(store: Store, stage: Stage): HTMLElement {
  const [title, actions] = [h("h2"), h("div.actions")];
  store.watch([...FILTERS, "selected"], () => {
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
  return h("div.toolbar", {}, title, viewButtons(store), zoom, actions);
}
