import { resolve } from "node:path";
import { InputError } from "../base/diagnostics/diagnostic.ts";
import { Files } from "../base/files/files.ts";
import type { ConfiguredTheme, RunFlags, Settings } from "../runner/settings.ts";
import type { Config } from "./config/config.ts";
import { configInputs, loadProject, type Project } from "./config/load.ts";
import { HOST } from "./host.ts";

/** The flags of a run, with those that are meant for one toolkit. */
export interface Flags extends RunFlags {
  /** Emacs's `-name` and `-xrm`. */
  readonly name?: string | undefined;
  readonly xrm?: readonly string[] | undefined;
  /** GTK 3's resource bundles. */
  readonly resources?: readonly string[] | undefined;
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

function themesOf(config: Config): ConfiguredTheme[] {
  return [config.themes ?? []].flat().map((entry) => {
    if (typeof entry === "string") return { path: entry, settings: config };
    return { path: entry.path, name: entry.name, settings: { ...config, ...entry } };
  });
}

/** Reads the config, and lays the flags over it. */
export async function resolveSettings(flags: Flags): Promise<Settings> {
  const cwd = resolve(flags.cwd ?? ".");
  const project = await loadProject(cwd, flags.config);
  const { root, config } = project;
  const folder = (flag: string | undefined, setting: string): string =>
    flag === undefined ? resolve(root, setting) : resolve(cwd, flag);
  return {
    host: HOST,
    flags,
    cwd,
    root,
    configInputs: () => configInputs(project),
    build: (flags.build ?? config.build) || undefined,
    themes: themesOf(config),
    themeSettings: config,
    themeFlags: {
      programName: flags.name,
      xrm: flags.xrm,
      resources: flags.resources?.map((path) => resolve(cwd, path)),
    },
    scenes: config.scenes === undefined ? undefined : [config.scenes].flat(),
    gallery: config.gallery,
    specimens: config.specimens !== false,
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
    lint: config.lint ?? {},
    cache: flags.cache !== false && config.cache !== false,
    workers: flags.workers ?? config.workers,
    browser: {
      browser: pathOrName(flags.browser, cwd) ?? pathOrName(config.browser, root),
      noSandbox: flags.sandbox === false || config.noSandbox === true,
    },
  };
}
