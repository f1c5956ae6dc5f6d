import type { Files } from "../files/files.ts";
import { adwaita } from "./adwaita/index.ts";
import { builtin } from "./builtin/index.ts";
import { clearlooks } from "./clearlooks/index.ts";
import type { EngineChain } from "./dispatch.ts";
import type { Engine } from "./engine.ts";
import { murrine } from "./murrine/index.ts";
import { pixmap } from "./pixmap/index.ts";
import { createQtPixmap } from "./qtpixmap/index.ts";

const ENGINES: readonly Engine[] = [murrine, pixmap, adwaita, clearlooks];

/** The engines that a theme can name. */
export class EngineSet {
  readonly #engines: ReadonlyMap<string, Engine>;

  constructor(files: Files, qtrc?: string) {
    this.#engines = new Map([...ENGINES, createQtPixmap(qtrc, files)].map((engine) => [engine.name, engine]));
  }

  readonly find = (name: string): Engine | undefined => this.#engines.get(name);

  /** The engine of that name, its parents, and the built-in engine. */
  chain(name: string | undefined): EngineChain {
    const chain: Engine[] = [];
    for (let engine = this.find(name ?? ""); engine && engine !== builtin; engine = engine.parent) chain.push(engine);
    return [...chain, builtin];
  }
}
