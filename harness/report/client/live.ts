import { counted } from "../../base/diagnostics/counted.ts";
import type { ShotResult } from "../../runner/results/results.ts";
import type { AcceptRequest, PageData } from "../page-data.ts";
import { openStatuses, type Store } from "./state.ts";

const GONE = "The server has stopped. Start it again to accept shots.";

export function canAccept({ state, accepted }: Store, { name, status, pictures }: ShotResult): boolean {
  return state.data.live !== undefined && !accepted.has(name) && (status === "obsolete" || pictures !== undefined);
}

function show(store: Store, data: PageData): void {
  const { statuses, data: old } = store.state;
  if (JSON.stringify(data.live) === JSON.stringify(old.live)) {
    store.set({ notice: undefined });
    return;
  }
  const wasDefault = [...openStatuses(old)].sort().join() === [...statuses].sort().join();
  store.set({ data, notice: undefined, statuses: wasDefault ? openStatuses(data) : statuses });
}

async function ask(store: Store, path: string, init?: RequestInit): Promise<boolean> {
  const response = await fetch(path, init).catch(() => undefined);
  if (response?.ok) show(store, await response.json());
  else store.set({ notice: response ? await response.text() : GONE });
  return response?.ok ?? false;
}

/** Makes baselines of the shots, and goes on to the next one that awaits a decision. `remark` follows the feedback. */
export async function accept(store: Store, shots: readonly ShotResult[], remark = ""): Promise<void> {
  const names = shots.flatMap((shot) => (canAccept(store, shot) ? shot.name : []));
  const { live } = store.state.data;
  if (!live || store.state.busy) return;
  if (names.length === 0) return store.set({ feedback: remark });
  const request: AcceptRequest = { run: live.run, shots: names };
  const headers = { "Content-Type": "application/json" };
  const count = counted(names.length, "shot");
  store.set({ busy: true, feedback: `Accepting ${count}…` });
  const isDone = await ask(store, "accept", { method: "POST", headers, body: JSON.stringify(request) });
  store.set({ busy: false, feedback: isDone ? `Accepted ${count}. ${remark}`.trim() : undefined });
  const from = store.shots.findIndex(({ name }) => name === store.state.selected);
  const next = store.shots.slice(from).find((shot) => canAccept(store, shot));
  if (isDone && next) store.set({ selected: next.name });
}

/** The selected group's open shots: those that its cause explains in full, and those that have another cause too. */
export function openInGroup(store: Store): Record<"explained" | "mixed", ShotResult[]> {
  const open = store.group?.entries.flat().filter((shot) => canAccept(store, shot)) ?? [];
  return {
    explained: open.filter(({ causes }) => causes.length <= 1),
    mixed: open.filter(({ causes }) => causes.length > 1),
  };
}

/** Whoever accepts one cause has said nothing of another, so the shots that have both are left. */
export function acceptGroup(store: Store): Promise<void> {
  const { explained, mixed } = openInGroup(store);
  return accept(
    store,
    explained,
    mixed.length > 0 ? `Left ${counted(mixed.length, "shot")} with another cause too.` : "",
  );
}

export function followServer(store: Store): void {
  const events = new EventSource("events");
  events.onmessage = () => ask(store, "data");
  events.onerror = () => store.set({ notice: GONE });
}
