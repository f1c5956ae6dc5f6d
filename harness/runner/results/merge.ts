import { join } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { Files } from "../../base/files/files.ts";
import { VERSION } from "../../base/files/package.ts";
import { realPath } from "../../base/files/paths.ts";
import { Output } from "./output.ts";
import type { Results, ShotResult } from "./results.ts";

interface Part {
  readonly output: Output;
  readonly results: Results;
}

/** A folder of results, or one that holds such folders, as CI systems download them. */
function resultFolders(folder: string, out: string): string[] {
  const files = new Files();
  const hasResults = (path: string): boolean => files.isFile(join(path, "results.json"));
  const children = files.list(folder).map((name) => join(folder, name));
  const inner = children.filter((child) => child !== out && hasResults(child));
  return inner.length > 0 && (folder === out || !hasResults(folder)) ? inner : [folder];
}

/** A missing shard would let its failures pass unseen. */
function requireWhole(parts: readonly Part[]): void {
  const kinds = parts.map(({ results: { command, against, shard } }) =>
    JSON.stringify([command, against, shard?.count, shard?.plan]),
  );
  const stranger = parts[kinds.findIndex((kind) => kind !== kinds[0])];
  if (stranger) {
    const [first, other] = [parts[0], stranger].map((part) => displayPath(part?.output.path ?? ""));
    throw new InputError(`${first} and ${other} are not shards of the same run`);
  }
  const count = parts[0]?.results.shard?.count ?? 0;
  for (let index = 1; index <= count; index++) {
    const copies = parts.filter(({ results }) => results.shard?.index === index).length;
    if (copies !== 1) throw new InputError(`shard ${index}/${count} is ${copies ? "there more than once" : "missing"}`);
  }
}

function requireDistinct(shots: readonly ShotResult[]): void {
  const seen = new Set<string>();
  for (const { name } of shots) {
    if (seen.has(name)) throw new InputError(`more than one of the runs took the shot ${name}`);
    seen.add(name);
  }
}

/** Joins the results of shards, or of runs with no shot in common, as if one run had written them to `out`. */
export function mergeResults(folders: readonly string[], out: string): Results {
  const parts = folders
    .flatMap((folder) => resultFolders(folder, out))
    .map((folder) => new Output(folder))
    .map((output) => ({ output, results: output.readResults() }))
    .sort((a, b) => (a.results.shard?.index ?? 0) - (b.results.shard?.index ?? 0));
  if (parts.some(({ output }) => realPath(output.path) === realPath(out))) {
    throw new InputError(`${displayPath(out)} is one of the folders to merge; name another with --out`);
  }
  requireWhole(parts);
  const taken = parts.flatMap(({ output, results }) => results.shots.map((shot) => ({ shot, output })));
  const live = taken.filter(({ shot }) => shot.status !== "obsolete");
  requireDistinct(live.map(({ shot }) => shot));
  const names = new Set(live.map(({ shot }) => shot.name));
  const obsolete = new Map(taken.filter(({ shot }) => !names.has(shot.name)).map(({ shot }) => [shot.name, shot]));
  const findings = new Map(
    parts.flatMap(({ results }) => results.diagnostics).map((found) => [JSON.stringify(found), found]),
  );
  const merged = new Output(out);
  merged.clear();
  const adopted = live.map(({ shot, output }) =>
    shot.pictures ? { ...shot, pictures: merged.adopt(shot.name, output) } : shot,
  );
  const { command = "test", against } = parts[0]?.results ?? {};
  const results: Results = {
    ...{ version: 1, themeshot: VERSION, command },
    ...(against !== undefined && { against }),
    shots: [...adopted, ...obsolete.values()],
    diagnostics: [...findings.values()],
  };
  merged.writeResults(results);
  return results;
}
