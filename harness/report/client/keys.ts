import { dialog } from "./dialogs.ts";
import { h } from "./dom.ts";
import { toggleScheme } from "./header.ts";
import type { Inspector } from "./inspector.ts";
import { accept, acceptGroup } from "./live.ts";
import type { Stage } from "./stage.ts";
import { type Store, VIEWS } from "./state.ts";

interface Shortcut {
  readonly keys: readonly string[];
  readonly help: string;
  run(key: string): unknown;
}

const KEY_LABELS: Readonly<Record<string, string>> = { ArrowDown: "↓", ArrowUp: "↑", A: "Shift A", Escape: "Esc" };

function shortcutsOf(store: Store, stage: Stage, inspector: Inspector): Shortcut[] {
  const accepting: Shortcut[] = [
    { keys: ["a"], help: "Accept the shot and its variants", run: () => accept(store, store.entry ?? []) },
    { keys: ["A"], help: "Accept its group", run: () => acceptGroup(store) },
  ];
  return [
    { keys: ["j", "ArrowDown"], help: "Next shot", run: () => store.stepEntry(1) },
    { keys: ["k", "ArrowUp"], help: "Previous shot", run: () => store.stepEntry(-1) },
    { keys: ["l", "h"], help: "Next and previous variant", run: (key) => store.stepVariant(key === "l" ? 1 : -1) },
    { keys: ["n", "p"], help: "Next and previous group", run: (key) => store.stepGroup(key === "n" ? 1 : -1) },
    {
      keys: ["1", "2", "3", "4", "5"],
      help: VIEWS.join(", "),
      run: (key) => store.set({ view: VIEWS[Number(key) - 1] }),
    },
    { keys: ["+", "=", "-"], help: "Zoom", run: (key) => stage.stepZoom(key === "-" ? -1 : 1) },
    { keys: ["0"], help: "Fit", run: () => store.set({ zoom: undefined }) },
    { keys: ["u"], help: "Inspect the widget's parent", run: () => inspector.showParent() },
    { keys: ["Escape"], help: "Let go of the widget", run: () => inspector.release() },
    { keys: ["/"], help: "Filter", run: () => document.querySelector<HTMLElement>("[type=search]")?.focus() },
    { keys: ["t"], help: "Light or dark", run: toggleScheme },
    ...(store.state.data.live ? accepting : []),
  ];
}

/** Listens for the page's keys, and returns the dialog that lists them. */
export function handleKeys(store: Store, stage: Stage, inspector: Inspector): HTMLDialogElement {
  const shortcuts = [
    ...shortcutsOf(store, stage, inspector),
    { keys: ["?"], help: "This list", run: () => sheet.showModal() },
  ];
  const rows = shortcuts.flatMap(({ keys, help }) => [
    h("dt", {}, ...keys.map((key) => h("kbd", {}, KEY_LABELS[key] ?? key.toUpperCase()))),
    h("dd", {}, help),
  ]);
  const sheet: HTMLDialogElement = dialog("Keys", h("dl.keys", {}, ...rows));
  addEventListener("keydown", (event) => {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey || document.querySelector("dialog[open]")) return;
    if (target instanceof HTMLElement && target.matches("[type=search], select")) {
      if (key === "Enter" || key === "Escape") target.blur();
      return;
    }
    const shortcut = shortcuts.find(({ keys }) => keys.includes(key));
    if (!shortcut) return;
    event.preventDefault();
    shortcut.run(key);
  });
  return sheet;
}
