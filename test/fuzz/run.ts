// Feeds each parser, or those named, with mutated inputs: run.ts [--count N] [--first SEED] [--draw-one-in N] [PARSER…]
// A seed gives the same input every time, so `--first SEED --count 1 --draw-one-in 1` repeats a fault.
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { mutated } from "./mutate.ts";
import { isRefusal, TARGETS } from "./targets.ts";

/** In processor time, so that a busy machine does not make a hang. */
const SLOW_SECONDS = 3;
const HUNG_SECONDS = 20;

/** An input that never returns cannot report itself, so another thread watches the seed. */
const WATCHDOG = `
  const seed = require("node:worker_threads").workerData;
  let [last, since] = [];
  setInterval(() => {
    if (seed[0] !== last) [last, since] = [seed[0], process.cpuUsage()];
    if (process.cpuUsage(since).user < ${HUNG_SECONDS}e6) return;
    require("node:fs").writeSync(2, "HANG at seed " + last + "\\n");
    process.kill(process.pid, "SIGKILL");
  }, 1000);`;

const number = (fallback) => ({ type: "string", default: String(fallback) });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { count: number(100_000), first: number(0), "draw-one-in": number(50) },
});
const [count, first, drawOneIn] = [values.count, values.first, values["draw-one-in"]].map(Number);
const current = new Int32Array(new SharedArrayBuffer(4));
new Worker(WATCHDOG, { eval: true, workerData: current, execArgv: [] }).unref();

async function outcomeOf(feed) {
  const start = process.cpuUsage();
  try {
    await feed();
  } catch (error) {
    return isRefusal(error)
      ? "refused"
      : {
          fault: String(error?.stack ?? error)
            .split("\n", 3)
            .join("\n"),
        };
  }
  return process.cpuUsage(start).user > SLOW_SECONDS * 1e6 ? { fault: "slow" } : "taken";
}

async function fuzz(name, { samples, feed, draws }) {
  const sound = await samples();
  const tally = { taken: 0, refused: 0, drawn: 0, faults: 0 };
  const shown = new Set();
  for (let seed = first; seed < first + count; seed++) {
    current[0] = seed;
    const [input, inFull] = [mutated(sound, seed), Boolean(draws) && seed % drawOneIn === 0];
    const outcome = await outcomeOf(() => feed(Buffer.from(input), inFull));
    tally[outcome.fault ? "faults" : outcome]++;
    if (inFull && outcome === "taken") tally.drawn++;
    if (!outcome.fault || shown.has(outcome.fault)) continue;
    if (outcome.fault !== "slow") shown.add(outcome.fault);
    console.log(
      `${name}, seed ${seed}: ${outcome.fault}\n    ${JSON.stringify(input.toString("latin1").slice(0, 2000))}`,
    );
    process.exitCode = 1;
  }
  console.log(
    `${name}: ${count} inputs, ${Object.entries(tally)
      .map(([what, sum]) => `${sum} ${what}`)
      .join(", ")}`,
  );
}

for (const name of positionals.length > 0 ? positionals : Object.keys(TARGETS)) await fuzz(name, TARGETS[name]);
