// Generated resource files: look-ups beside libX11's XrmGetResource, and macros beside `xrdb -n`.
import { execFileSync } from "node:child_process";
import { Files } from "../../../harness/base/files/files.ts";
import { loadResources } from "../../../harness/toolkits/xresources/load.ts";
import { figures } from "../compare.ts";
import { Dice } from "../gtkrc/dice.ts";
import { lookupFile, macroFile, randomPath } from "../xresources/generate.ts";
import { compile, scratchFile, xrdb } from "../xresources/tools.ts";

const LOOKUPS_A_FILE = 10;

function load(xresources) {
  return loadResources({ xresources, files: new Files() }).database;
}

function lookUp(binary, seed) {
  const dice = new Dice(seed);
  const paths = dice.some(LOOKUPS_A_FILE, LOOKUPS_A_FILE, () => randomPath(dice));
  const file = scratchFile("lookup.ad", lookupFile(dice, paths));
  const questions = paths.map((path) => [0, 1].map((side) => path.map((level) => level[side]).join(".")).join("\t"));
  const answers = execFileSync(binary, [file], { input: `${questions.join("\n")}\n`, encoding: "utf8" }).split("\n");
  const database = load(file);
  return paths.map((path, index) => {
    const real = answers[index] === "-" ? undefined : Buffer.from(answers[index], "hex").toString();
    const ours = database.find(path);
    const theirs = database.entries.find(({ value }) => value === real);
    const faults = [`libX11 ${theirs?.origin.property}: ${real}, ours ${ours?.origin.property}: ${ours?.value}`];
    return { name: `seed ${seed}, ${questions[index]}`, value: Number(real === ours?.value), faults };
  });
}

async function expand(seed) {
  const dice = new Dice(seed);
  scratchFile("part.h", macroFile(dice));
  const file = scratchFile(
    "macros.Xresources",
    macroFile(dice, `#include "${seed % 10 === 0 ? "missing" : "part.h"}"`),
  );
  const real = (await xrdb(file)).split("\n").filter(Boolean);
  const last = new Map(load(file).entries.map(({ origin }) => [origin.property, origin.text]));
  const ours = [...last].map(([property, text]) => `${property}:\t${text}`);
  const faults = [
    ...real.filter((line) => !ours.includes(line)).map((line) => `xrdb has ${line}`),
    ...ours.filter((line) => !real.includes(line)).map((line) => `we have ${line}`),
  ];
  return { name: `seed ${seed}`, lines: Number(faults.length === 0), faults };
}

export default async function xrm({ quick }) {
  const binary = compile("lookup");
  const lookups = Array.from({ length: quick ? 100 : 500 }, (_, seed) => lookUp(binary, seed)).flat();
  const expansions = [];
  for (let seed = 0; seed < (quick ? 20 : 300); seed++) expansions.push(await expand(seed));
  return [
    ...figures(`${lookups.length} look-ups beside XrmGetResource`, lookups, { value: 1 }),
    ...figures(`${expansions.length} macro files beside xrdb -n`, expansions, { lines: 1 }),
  ];
}
