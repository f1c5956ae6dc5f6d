import type { Worker } from "node:worker_threads";
import type { Build } from "../analysis/sources/built-files.ts";
import type { Files } from "../base/files/files.ts";
import type { BrowserOptions } from "../graphics/raster/browser.ts";
import type { Variant } from "../model/render.ts";
import type { RuleLevel } from "../model/rule-level.ts";
import type { LoadedScene, Tolerance } from "../model/scene.ts";
import type { ThemeSettings } from "../model/theme-source.ts";
import type { Toolkits } from "../model/toolkit.ts";
import type { Shard } from "./results/results.ts";
import type { TakerSetup } from "./take/shot-taker.ts";

/** What the runner is given by the program around it, which alone knows the toolkits. */
export interface Host {
  readonly toolkits: Toolkits;
  /** `files` notes what is read. */
  loadScene(file: string, files: Files): Promise<LoadedScene>;
  /** Starts a thread that calls `serveShots`. */
  startWorker(setup: TakerSetup): Promise<Worker>;
}

/** What the command line can say. Each flag wins over the config, and its paths start from `cwd`. */
export interface RunFlags {
  readonly cwd?: string;
  readonly config?: string;
  /** False leaves out the config's. */
  readonly build?: string | false;
  readonly theme?: readonly string[];
  readonly scenes?: readonly string[];
  readonly baselines?: string;
  readonly out?: string;
  readonly filter?: readonly string[];
  readonly shard?: Shard;
  readonly against?: string;
  readonly cache?: boolean;
  readonly workers?: number;
  readonly threshold?: number;
  readonly maxPixels?: number;
  readonly browser?: string;
  readonly sandbox?: boolean;
  readonly verbose?: boolean;
}

/** One entry of the config's `themes`. */
export interface ConfiguredTheme {
  /** A path, a glob or an installed theme's name. */
  readonly path: string;
  readonly name?: string | undefined;
  /** Its own, over those that the config gives every theme. */
  readonly settings: ThemeSettings;
}

/** The flags and the config as one. Paths are absolute, except the patterns for themes and scenes. */
export interface Settings {
  readonly host: Host;
  readonly flags: RunFlags;
  readonly cwd: string;
  /** The project's folder: the config's, or else the current one. */
  readonly root: string;
  /** The config's file and all that it imports, or else the files that would be the config if they appeared. */
  configInputs(): readonly string[];
  /** The shell command that installs the themes. */
  readonly build: string | undefined;
  /** Set once that command has run: see `withBuild`. */
  readonly built?: Build | undefined;
  readonly themes: readonly ConfiguredTheme[];
  /** What the config says of every theme. */
  readonly themeSettings: ThemeSettings;
  /** What the flags say of every theme. A list adds to the config's, and any other value replaces it. */
  readonly themeFlags: ThemeSettings;
  /** The config's folders, files or globs of scenes, if it names any. */
  readonly scenes: readonly string[] | undefined;
  /** Whether the gallery is taken beside the project's own scenes. */
  readonly gallery: boolean | undefined;
  /** Whether the project has specimens. `--scenes` leaves them out all the same. */
  readonly specimens: boolean;
  readonly baselines: string;
  readonly out: string;
  readonly filter: readonly string[];
  readonly variants: Readonly<Record<string, Variant>>;
  readonly fonts: readonly string[];
  readonly iconTheme: string | undefined;
  readonly allow: readonly string[];
  readonly tolerance: Tolerance;
  readonly lint: Readonly<Record<string, RuleLevel>>;
  readonly cache: boolean;
  readonly workers: number | undefined;
  readonly browser: BrowserOptions;
}
