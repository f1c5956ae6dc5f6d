import type { Files } from "../../../base/files/files.ts";
import { adwaita } from "./adwaita/index.ts";
import { builtin } from "./builtin/index.ts";
import { clearlooks } from "./clearlooks/index.ts";
import { crux } from "./crux/index.ts";
import type { EngineChain } from "./dispatch.ts";
import type { Engine } from "./engine.ts";
import { hcengine } from "./hc/index.ts";
import { industrial } from "./industrial/index.ts";
import { mist } from "./mist/index.ts";
import { murrine } from "./murrine/index.ts";
import { pixmap } from "./pixmap/index.ts";
import { createQtPixmap } from "./qtpixmap/index.ts";
import { redmond } from "./redmond/index.ts";
import { thinice } from "./thinice/index.ts";

const ENGINES: readonly Engine[] = [
  murrine,
  pixmap,
  adwaita,
  clearlooks,
  hcengine,
  mist,
  industrial,
  thinice,
  redmond,
  crux,
];

/** The engines that a theme can name. */
export class EngineSet {
  readonly #engines: ReadonlyMap<string, Engine>;

  constructor(files: Files, qtrc?: string) {
    this.#engines = new Map([...ENGINES, createQtPixmap(qtrc, files)].map((engine) => [engine.name, engine]));
  }

  readonly find = (name: string): Engine | undefined => this.#engines.get(name);

  get names(): string[] {
    return [...this.#engines.keys()];
  }

  /** The engine of that name, its parents, and the built-in engine. */
  chain(name: string | undefined): EngineChain {
    const chain: Engine[] = [];
    for (let engine = this.find(name ?? ""); engine && engine !== builtin; engine = engine.parent) chain.push(engine);
    return [...chain, builtin];
  }
}
