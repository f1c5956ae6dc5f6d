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

/** Makes baselines of the shots, and goes on to the next one that awaits a decision. */
export async function accept(store: Store, shots: readonly (ShotResult | undefined)[]): Promise<void> {
  const names = shots.flatMap((shot) => (shot && canAccept(store, shot) ? shot.name : []));
  const { live } = store.state.data;
  if (!live || names.length === 0) return;
  const request: AcceptRequest = { run: live.run, shots: names };
  const headers = { "Content-Type": "application/json" };
  if (!(await ask(store, "accept", { method: "POST", headers, body: JSON.stringify(request) }))) return;
  const from = store.shots.findIndex(({ name }) => name === store.state.selected);
  const next = store.shots.slice(from).find((shot) => canAccept(store, shot));
  if (next) store.set({ selected: next.name });
}

export function followServer(store: Store): void {
  const events = new EventSource("events");
  events.onmessage = () => ask(store, "data");
  events.onerror = () => store.set({ notice: GONE });
}
