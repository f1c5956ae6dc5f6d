import { readdirSync, readFileSync } from "node:fs";

const TICKS_PER_SECOND = 100;
const SAMPLE_MS = 250;

function treeOf(pid) {
  try {
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (thread) => readFileSync(`/proc/${pid}/task/${thread}/children`, "utf8").match(/\d+/g) ?? [],
    );
    const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ").slice(11).map(Number);
    const kilobytes = Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0);
    return [{ pid, cpu: (user + system) / TICKS_PER_SECOND, megabytes: kilobytes / 1024 }, ...children.flatMap(treeOf)];
  } catch {
    return []; // It has just ended.
  }
}

export const sum = (values) => values.reduce((total, value) => total + value, 0);

/**
 * Samples a process and its descendants until the function returned is called. Resident sizes are added up, so the pages
 * that the browser's processes share count several times.
 */
export function sampleProcesses(pid) {
  const cpu = new Map();
  const memory = [];
  const timer = setInterval(() => {
    const tree = treeOf(pid);
    for (const each of tree) cpu.set(each.pid, each.cpu);
    memory.push(sum(tree.map(({ megabytes }) => megabytes)));
  }, SAMPLE_MS);
  return () => {
    clearInterval(timer);
    const nodeCpu = cpu.get(pid) ?? 0;
    return { memory, nodeCpu, browserCpu: sum([...cpu.values()]) - nodeCpu };
  };
}
