import { basename, dirname, join, resolve } from "node:path";
import type { ThemeConfig, ThemeOptions } from "../../app/config/config.ts";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { didYouMean } from "../../base/diagnostics/suggest.ts";
import { Files } from "../../base/files/files.ts";
import { expandGlob } from "../../base/files/glob.ts";
import { isInside, realPath } from "../../base/files/paths.ts";
import { GTKRC_FOLDERS, standardFolders, themeFolder } from "../../base/files/standard-folders.ts";
import { mainFile } from "../../model/theme-source.ts";
import type { ThemeSource } from "../../toolkits/gtk2/render/types.ts";
import { isResourceFile, resourceFileAt, resourceStem } from "../../toolkits/xresources/find.ts";
import type { RunFlags, Settings } from "../settings.ts";
import { uniquelyNamed } from "./names.ts";

export interface NamedTheme {
  readonly name: string;
  readonly source: ThemeSource;
}

/** For a theme whose folder is the checkout itself, which may be called anything. */
const OWN_THEME = "theme";

function gtkrcAt(path: string, folders: readonly string[] = GTKRC_FOLDERS): string | undefined {
  const files = new Files();
  const candidates = [path, ...[...folders, "."].map((folder) => join(path, folder, "gtkrc"))];
  return candidates.find((candidate) => files.isFile(candidate));
}

/** A theme's gtkrc or, where it has none, its resource file. */
function themeAt(path: string): string | undefined {
  return gtkrcAt(path) ?? resourceFileAt(path);
}

function lookUp(theme: string, cwd: string, folders?: readonly string[]): string | undefined {
  const installed = /[/\\]|^\./.test(theme) ? [] : standardFolders("themes").map((folder) => join(folder, theme));
  return [resolve(cwd, theme), ...installed].map((path) => gtkrcAt(path, folders)).find(Boolean);
}

function notFound(theme: string, cwd: string, [usual]: readonly string[] = GTKRC_FOLDERS): InputError {
  const files = new Files();
  const places = [resolve(cwd, theme), ...standardFolders("themes").map((folder) => resolve(folder, theme))];
  const folder = places.find((place) => files.isFolder(place));
  if (!folder) {
    const installed = standardFolders("themes").flatMap((place) => files.list(place));
    return new InputError(
      `"${theme}" is not a gtkrc, a theme's folder or an installed theme${didYouMean(theme, installed)}`,
    );
  }
  const newer = [basename(folder), ...files.list(folder)].some((name) => /^gtk-[34]\.|^gtk\.css$/.test(name));
  const what = newer ? `is a theme for GTK 3 or later, and has no ${usual}/gtkrc` : `has no ${usual}/gtkrc`;
  return new InputError(`${displayPath(folder) || "this folder"} ${what}`);
}

/** The gtkrc meant by a path, a theme's folder, or the name of an installed theme. */
export function findGtkrc(theme: string, cwd: string, folders?: readonly string[]): string {
  const gtkrc = lookUp(theme, cwd, folders);
  if (!gtkrc) throw notFound(theme, cwd, folders);
  if (gtkrc.endsWith(".css")) throw new InputError(`${theme} is a style sheet for GTK 3 or later, and not a gtkrc`);
  return gtkrc;
}

export function findKeyTheme(theme: string, cwd: string): string {
  return findGtkrc(theme, cwd, ["gtk-2.0-key"]);
}

function findAll(theme: string, cwd: string): string[] {
  const isKnown = lookUp(theme, cwd) !== undefined;
  const resources = isKnown ? undefined : resourceFileAt(resolve(cwd, theme));
  if (resources) return [resources];
  if (!isKnown && isResourceFile(theme) && !/[*?{[]/.test(theme))
    throw new InputError(`there is no resource file at ${theme}`);
  const matches = isKnown ? [] : expandGlob(theme, cwd, false);
  const themes = matches.filter(
    (path) => !new Files().isFile(path) || isResourceFile(path) || /gtkrc|\.rc$/.test(basename(path)),
  );
  const found = themes.flatMap((path) => themeAt(path) ?? []);
  return found.length > 0 ? found : [findGtkrc(theme, cwd)];
}

function discover(root: string): string[] {
  const files = new Files();
  const own = gtkrcAt(root);
  const folder = join(root, "themes");
  const children = files.list(folder).map((name) => join(folder, name));
  const found = own
    ? [own]
    : children.filter((child) => files.isFolder(child)).flatMap((child) => themeAt(child) ?? []);
  if (found.length > 0) return found;
  const resources = resourceFileAt(root);
  if (resources) return [resources];
  if (files.isFolder(join(root, "gtk-3.0"))) throw notFound(".", root);
  throw new InputError(
    "there is no gtk-2.0/gtkrc and no theme in themes/ here; name one with --theme or in themeshot.config.ts",
  );
}

function nameOf(path: string, root: string): string {
  const folder = themeFolder(path);
  const isCheckout = isInside(root, folder) || isInside(realPath(root), realPath(folder));
  const theme = isCheckout ? OWN_THEME : basename(folder).replace(/^\.+/, "");
  if (isResourceFile(path)) return resourceStem(path) || theme;
  const file = basename(path).replace(/^\.+|\.(?:gtk)?rc$/g, "");
  if (basename(path) === "gtkrc") return theme;
  return folder === dirname(path) ? file : `${theme}-${file}`;
}

function sourceOf(
  path: string,
  { rc = [], keyTheme, dialect, defaultFiles, xresources, programName, xrm }: ThemeOptions,
  root: string,
): ThemeSource {
  return {
    ...(isResourceFile(path)
      ? { xresources: path }
      : { gtkrc: path, ...(xresources && { xresources: resolve(root, xresources) }) }),
    ...(programName && { programName }),
    ...(xrm && { xrm: [xrm].flat() }),
    rc: [rc].flat().map((file) => resolve(root, file)),
    keyTheme: keyTheme && findKeyTheme(keyTheme, root),
    dialect,
    defaultFiles,
  };
}

function configuredThemes({ config, root }: Settings): NamedTheme[] {
  const entries = [config.themes ?? []]
    .flat()
    .map((entry): ThemeConfig => (typeof entry === "string" ? { path: entry } : entry));
  return entries.flatMap((entry) =>
    findAll(entry.path, root).map((gtkrc) => ({
      name: entry.name ?? nameOf(gtkrc, root),
      source: sourceOf(gtkrc, { ...config, ...entry }, root),
    })),
  );
}

/** One resource file among the flags goes with each gtkrc among them. Several are themes of their own. */
function paired(names: readonly string[], find: (name: string) => NamedTheme[]): NamedTheme[] {
  const [resources, ...more] = names.filter(isResourceFile).flatMap(find);
  const others = names.filter((name) => !isResourceFile(name)).flatMap(find);
  if (!resources || more.length > 0 || !others.some(({ source }) => source.gtkrc)) return names.flatMap(find);
  return others.map(({ name, source }) => {
    const { xresources, programName = source.programName, xrm = source.xrm } = resources.source;
    return { name, source: source.gtkrc ? { ...source, xresources, programName, xrm } : source };
  });
}

function withResourceFlags(theme: NamedTheme, flags: RunFlags): NamedTheme {
  const { source } = theme;
  if (source.xresources === undefined) return theme;
  const xrm = [...(source.xrm ?? []), ...(flags.xrm ?? [])];
  return { ...theme, source: { ...source, programName: flags.name ?? source.programName, xrm } };
}

/** The themes that the flags name, or else the config, or else the project's own. */
export function findThemes(settings: Settings): NamedTheme[] {
  const { flags, config, root, cwd } = settings;
  const configured = configuredThemes(settings);
  const plain = (gtkrc: string): NamedTheme => ({ name: nameOf(gtkrc, root), source: sourceOf(gtkrc, config, root) });
  const orElse = (found: NamedTheme[], others: () => NamedTheme[]): NamedTheme[] =>
    found.length > 0 ? found : others();
  // A theme keeps its configured name and options when a flag picks it, or it would not match its baselines.
  const atPath = (gtkrc: string): NamedTheme[] =>
    orElse(
      configured.filter(({ source }) => mainFile(source) === gtkrc),
      () => [plain(gtkrc)],
    );
  const picked = (theme: string): NamedTheme[] =>
    orElse(
      configured.filter(({ name }) => name === theme),
      () => findAll(theme, cwd).flatMap(atPath),
    );
  const flagged = flags.theme && paired(flags.theme, picked);
  const themes = (flagged ?? orElse(configured, () => discover(root).map(plain))).map((theme) =>
    withResourceFlags(theme, flags),
  );
  return uniquelyNamed(themes, ({ source }) => mainFile(source), 'themes; give one a "name" in the config');
}
