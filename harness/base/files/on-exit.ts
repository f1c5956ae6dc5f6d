const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const pending = new Set<() => void>();

function runPending(): void {
  for (const cleanUp of [...pending].reverse()) cleanUp();
}

/** A program with a handler of its own decides for itself whether the signal ends it. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  runPending();
  process.kill(process.pid, signal);
}

function listen(change: "on" | "off"): void {
  process[change]("exit", runPending);
  for (const signal of SIGNALS) process[change](signal, onSignal);
}

/** Makes sure that `action` runs once: when the returned function is called, or else when the process ends. */
export function onExit(action: () => void): () => void {
  const cleanUp = (): void => {
    if (!pending.delete(cleanUp)) return;
    if (pending.size === 0) listen("off");
    action();
  };
  if (pending.size === 0) listen("on");
  pending.add(cleanUp);
  return cleanUp;
}
