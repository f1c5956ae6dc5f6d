import { placeOf } from "../../analysis/blame/cause.ts";
import type { Finding } from "../../runner/results/results.ts";
import { foldMessages, withCount } from "../messages.ts";
import { type Child, fill, h } from "./dom.ts";
import type { Store } from "./state.ts";

const MOST_MESSAGES = 500;

export function dialog(title: string, content: Child): HTMLDialogElement {
  const close = h("button.icon", { ariaLabel: "Close", onclick: () => element.close() }, "×");
  const element = h("dialog", { ariaLabel: title }, h("div.sheet", {}, h("h2", {}, title, close), content));
  element.onclick = ({ target }) => target === element && element.close();
  return element;
}

function messageRow({ severity, file = "", line = 0, message, new: isNew }: Finding): HTMLElement {
  const badge = h(
    `span.badge.${severity === "error" ? "error" : "obsolete"}`,
    {},
    isNew ? `new ${severity}` : severity,
  );
  return h("li", {}, badge, h("span.place", {}, placeOf({ file, line })), h("p", {}, message));
}

export function messagesDialog(store: Store): HTMLDialogElement {
  const list = h("ul.messages");
  store.watch(["data"], () => {
    const { diagnostics } = store.state.data.results;
    fill(list, ...foldMessages(diagnostics, MOST_MESSAGES).map(withCount).map(messageRow));
  });
  return dialog("Messages", list);
}
