import { resolve } from "node:path";
import type { VariantConfig } from "../app/config/config.ts";
import { loadProject, type Project } from "../app/config/load.ts";
import { InputError } from "../base/diagnostics/diagnostic.ts";
import { Files } from "../base/files/files.ts";
import type { BrowserOptions } from "../graphics/raster/browser.ts";
import type { Tolerance } from "../model/scene.ts";
import type { Shard } from "./results/results.ts";

/** What the command line can say. Each flag wins over the config, and its paths start from `cwd`. */
export interface RunFlags {
  readonly cwd?: string;
  readonly config?: string;
  readonly theme?: readonly string[];
  /** Emacs's `-name` and `-xrm`. */
  readonly name?: string | undefined;
  readonly xrm?: readonly string[] | undefined;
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
}

/** The flags and the config as one, with absolute paths. */
export interface Settings extends Project {
  readonly flags: RunFlags;
  readonly cwd: string;
  readonly baselines: string;
  readonly out: string;
  readonly filter: readonly string[];
  readonly variants: Readonly<Record<string, VariantConfig>>;
  readonly fonts: readonly string[];
  readonly iconTheme: string | undefined;
  readonly allow: readonly string[];
  readonly tolerance: Tolerance;
  readonly cache: boolean;
  readonly workers: number | undefined;
  readonly browser: BrowserOptions;
}

/** A setting that is either a path or a name to look up. Only a path has a slash. */
function pathOrName(value: string | undefined, folder: string): string | undefined {
  return value !== undefined && /[/\\]/.test(value) ? resolve(folder, value) : value;
}

function existingFile(root: string, path: string, setting: string): string {
  const file = resolve(root, path);
  if (new Files().isFile(file)) return file;
  throw new InputError(`the config's "${setting}" names ${path}, and there is no such file`);
}

function variantsOf({ root, config }: Project): Settings["variants"] {
  const entries = Object.entries(config.variants ?? {}).map(([name, variant]) => {
    const { qtrc, direction, ...others } = variant;
    if (name === "rtl" && (direction !== "rtl" || qtrc || Object.keys(others).length > 0)) {
      throw new InputError('the variant "rtl" must be { direction: "rtl" }, since right-to-left shots have that name');
    }
    return [name, qtrc ? { ...variant, qtrc: existingFile(root, qtrc, `variants.${name}.qtrc`) } : variant];
  });
  return Object.fromEntries(entries);
}

export async function resolveSettings(flags: RunFlags): Promise<Settings> {
  const cwd = resolve(flags.cwd ?? ".");
  const project = await loadProject(cwd, flags.config);
  const { root, config } = project;
  const folder = (flag: string | undefined, setting: string): string =>
    flag === undefined ? resolve(root, setting) : resolve(cwd, flag);
  return {
    ...project,
    flags,
    cwd,
    baselines: folder(flags.baselines, config.baselines ?? "baselines"),
    out: folder(flags.out, config.out ?? "themeshot-results"),
    filter: flags.filter ?? [config.filter ?? []].flat(),
    variants: variantsOf(project),
    fonts: (config.fonts ?? []).map((font) => existingFile(root, font, "fonts")),
    iconTheme: pathOrName(config.iconTheme, root),
    allow: (config.allow ?? []).map((path) => resolve(root, path)),
    tolerance: {
      threshold: flags.threshold ?? config.tolerance?.threshold ?? 0,
      pixels: flags.maxPixels ?? config.tolerance?.pixels ?? 0,
    },
    cache: flags.cache !== false && config.cache !== false,
    workers: flags.workers ?? config.workers,
    browser: {
      browser: pathOrName(flags.browser, cwd) ?? pathOrName(config.browser, root),
      noSandbox: flags.sandbox === false || config.noSandbox === true,
    },
  };
}
