// Runs the suites in suites/, or those named. With --quick, each runs a sample that takes seconds.
// A suite's default export takes `{ quick }` and returns figures: `{ name, value, target, faults }`, shares from 0 to 1.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { percent, rasterizer } from "./compare.ts";
import { HERE } from "./scenes.ts";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { quick: { type: "boolean" } } });
const known = readdirSync(join(HERE, "suites")).flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? []);
let [passed, failed] = [0, 0];
for (const name of positionals.length > 0 ? positionals : known) {
  const started = performance.now();
  const { default: suite } = await import(join(HERE, "suites", `${name}.ts`));
  const results = await suite({ quick: values.quick ?? false });
  console.log(`${name} (${Math.round((performance.now() - started) / 1000)} s)`);
  for (const { name: label, value, target, faults = [] } of results) {
    const met = value >= target;
    console.log(
      `  ${met ? "ok  " : "FAIL"} ${label.padEnd(60)} ${percent(value).padStart(7)}  (at least ${percent(target)})`,
    );
    if (met) passed++;
    else failed++;
    for (const fault of met ? [] : faults.slice(0, 10)) console.log(`         ${fault}`);
  }
}
await rasterizer.close();
console.log(`conformance: ${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
