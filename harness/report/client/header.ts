import { counted } from "../../base/diagnostics/counted.ts";
import { type Status, withStatus } from "../../runner/results/results.ts";
import { totalsOf } from "../wording.ts";
import { fill, h } from "./dom.ts";
import { accept, canAccept } from "./live.ts";
import { FILTERS, STATUS_ORDER, type Store } from "./state.ts";

export function toggleScheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
}

function statusChip(store: Store, status: Status): HTMLElement[] {
  const { length } = withStatus(store.state.data.results, status);
  const toggle = (): void => {
    const statuses = new Set(store.state.statuses);
    if (!statuses.delete(status)) statuses.add(status);
    store.set({ statuses });
  };
  const properties = { onclick: toggle, ariaPressed: String(store.state.statuses.has(status)) };
  return length === 0 ? [] : [h(`button.chip.${status}`, properties, h("b", {}, String(length)), status)];
}

function messagesButton(store: Store, dialog: HTMLDialogElement): HTMLElement | false {
  const { diagnostics } = store.state.data.results;
  const kind = diagnostics.some(({ severity }) => severity === "error") ? "error" : "obsolete";
  const label = counted(diagnostics.length, "message");
  return diagnostics.length > 0 && h(`button.chip.messages.${kind}`, { onclick: () => dialog.showModal() }, label);
}

export function header(store: Store, dialogs: Record<"keys" | "messages", HTMLDialogElement>): HTMLElement {
  const [chips, actions, scope] = [h("div.chips"), h("div.actions"), h("span.scope")];
  store.watch(FILTERS, () => {
    const { results } = store.state.data;
    const open = store.shots.filter((shot) => canAccept(store, shot));
    document.title = `themeshot: ${totalsOf(results)}`;
    fill(scope, totalsOf(results).replace(/: [^:]*$/, ""));
    fill(chips, ...STATUS_ORDER.flatMap((status) => statusChip(store, status)));
    fill(
      actions,
      messagesButton(store, dialogs.messages),
      open.length > 0 && h("button.accept-all", { onclick: () => accept(store, open) }, `Accept all ${open.length}`),
      h("button.icon", { onclick: toggleScheme, title: "Light or dark (T)", ariaLabel: "Light or dark" }, "◐"),
      h("button.icon", { onclick: () => dialogs.keys.showModal(), title: "Keys (?)", ariaLabel: "Keys" }, "?"),
    );
  });
  return h("header.top", {}, h("h1", {}, h("span.logo"), "themeshot"), scope, chips, actions);
}

/** What went wrong in the last action or the last run. */
export function banner(store: Store): HTMLElement {
  const element = h("div.banner", { role: "alert" });
  store.watch(["data", "notice"], () => fill(element, store.state.notice ?? store.state.data.live?.problem));
  return element;
}
