import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { hashOf } from "../../base/files/hash.ts";
import { BaselineStore } from "../../runner/baselines/store.ts";
import { type Accepted, acceptShots, noteSources } from "../../runner/results/accept.ts";
import { Output } from "../../runner/results/output.ts";
import type { Results, ShotResult } from "../../runner/results/results.ts";
import type { AcceptRequest, PageData } from "../page-data.ts";

export interface Folders {
  readonly out: string;
  readonly baselines: string;
  /** The project's folder. */
  readonly root?: string;
}

function idOf(results: Results): string {
  return hashOf(JSON.stringify(results));
}

/** The results under review, and which of their shots are baselines by now. */
export class Review {
  readonly #folders: Folders;
  readonly #results: Results;
  readonly #run: string;
  #accepted: Set<string> | undefined;

  constructor(folders: Folders, results: Results = new Output(folders.out).readResults()) {
    this.#folders = folders;
    this.#results = results;
    this.#run = idOf(results);
  }

  get output(): Output {
    return new Output(this.#folders.out);
  }

  pageData(problem?: string): PageData {
    return { results: this.#results, live: { run: this.#run, accepted: [...this.#acceptedNames()], problem } };
  }

  baseline(name: string): Buffer | undefined {
    return new BaselineStore(this.#folders.baselines).read(name)?.png;
  }

  /** Takes only shots that are named in full, and only from the results that the page showed. */
  async accept({ run, shots }: AcceptRequest): Promise<Accepted> {
    if (run !== this.#run || run !== idOf(this.output.readResults())) {
      throw new InputError("the results have changed since this page showed them; look at the new ones first");
    }
    const known = new Set(this.#results.shots.map(({ name }) => name));
    const stranger = shots.find((name) => !known.has(name));
    if (stranger !== undefined) throw new InputError(`the run has no shot ${JSON.stringify(stranger)}`);
    if (shots.length === 0) throw new InputError("no shot is named");
    const { out, baselines, root } = this.#folders;
    const accepted = acceptShots(out, baselines, shots);
    for (const name of [...accepted.recorded, ...accepted.removed]) this.#acceptedNames().add(name);
    if (root !== undefined) await noteSources(out, baselines, root, accepted);
    return accepted;
  }

  #acceptedNames(): Set<string> {
    const { output } = this;
    const store = new BaselineStore(this.#folders.baselines);
    const isSettled = ({ name, status, pictures }: ShotResult): boolean => {
      try {
        if (status === "obsolete") return store.read(name) === undefined;
        const actual = pictures && output.picture(name, "actual");
        return actual !== undefined && store.read(name)?.png.equals(actual) === true;
      } catch {
        return false; // Accepting the shot says why its files cannot be read.
      }
    };
    this.#accepted ??= new Set(this.#results.shots.filter(isSettled).map(({ name }) => name));
    return this.#accepted;
  }
}
