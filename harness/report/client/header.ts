import { counted } from "../../base/diagnostics/counted.ts";
import { type Status, withStatus } from "../../runner/results/results.ts";
import { totalsOf } from "../wording.ts";
import { fill, h } from "./dom.ts";
import { accept, canAccept } from "./live.ts";
import { FILTERS, STATUS_ORDER, type Store } from "./state.ts";
import { withSwatches } from "./values.ts";

const TOAST_MS = 8000;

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
  store.watch([...FILTERS, "busy"], () => {
    const { results, embedded } = store.state.data;
    const open = store.shots.filter((shot) => canAccept(store, shot));
    const totals = embedded?.totals ?? totalsOf(results);
    document.title = `themeshot: ${totals}`;
    fill(scope, totals.replace(/: [^:]*$/, ""));
    fill(chips, ...STATUS_ORDER.flatMap((status) => statusChip(store, status)));
    fill(
      actions,
      messagesButton(store, dialogs.messages),
      open.length > 0 &&
        h(
          "button.accept-all",
          { onclick: () => accept(store, open), disabled: store.state.busy === true },
          `Accept all ${open.length}`,
        ),
      h("button.icon", { onclick: toggleScheme, title: "Light or dark (T)", ariaLabel: "Light or dark" }, "◐"),
      h("button.icon", { onclick: () => dialogs.keys.showModal(), title: "Keys (?)", ariaLabel: "Keys" }, "?"),
    );
  });
  return h("header.top", {}, h("h1", {}, h("span.logo"), "themeshot"), scope, chips, actions);
}

/** What went wrong in the last action or the last run, or what the file leaves out. */
export function banner(store: Store): HTMLElement {
  const element = h("div.banner", { role: "alert" });
  element.classList.toggle("omission", store.state.data.embedded !== undefined);
  store.watch(["data", "notice"], () => {
    const { notice, data } = store.state;
    fill(element, notice ?? data.live?.problem ?? data.embedded?.omission);
  });
  return element;
}

/** A gap between the toolkits shows in no single shot, so it is not left among the other messages. */
export function gapNotices(store: Store): HTMLElement {
  const element = h("div.banner.gaps", { role: "note" });
  store.watch(["data"], () => {
    const gaps = store.state.data.results.diagnostics.filter((each) => each.rule === "parity" && each.new);
    fill(element, ...gaps.map(({ message }) => h("p", {}, ...withSwatches(message))));
  });
  return element;
}

/** Says what an action is doing, or for a while what it has done. */
export function toast(store: Store): HTMLElement {
  const element = h("div.toast", { role: "status" });
  let timer: ReturnType<typeof setTimeout> | undefined;
  store.watch(["feedback"], () => {
    const { feedback, busy } = store.state;
    fill(element, feedback);
    clearTimeout(timer);
    if (feedback && !busy) timer = setTimeout(() => store.set({ feedback: undefined }), TOAST_MS);
  });
  return element;
}
