import { basename } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { isInside, realPath } from "../../base/files/paths.ts";
import { themeFolder } from "../../base/files/standard-folders.ts";
import { hasPart, mainFile, type ThemePart, type ThemeSettings, type ThemeSource } from "../../model/theme-source.ts";
import type { Toolkit } from "../../model/toolkit.ts";
import type { Settings } from "../settings.ts";
import { BuiltThemes } from "./built-themes.ts";
import { discoverThemes } from "./discover.ts";
import { uniquelyNamed } from "./names.ts";
import { type FoundTheme, type MainFiles, namedThemes, ownerOf } from "./theme-files.ts";

export interface NamedTheme {
  readonly name: string;
  readonly source: ThemeSource;
  /** Set for a theme that an earlier release did not find: see `kinds.ts`. */
  readonly kind?: string | undefined;
}

/** For a theme whose folder is the checkout itself, which may be called anything. */
const OWN_THEME = "theme";

/** The kind of the themes that come with another, such as `gtkrc-dark` with `gtkrc`. */
export const VARIANT_KIND = "theme variants";

function nameOf(files: MainFiles, root: string, folderName?: string): string {
  const [[toolkit, file] = []] = files;
  if (!toolkit || !file) throw new Error("a theme has no file");
  const folder = themeFolder(file);
  const isCheckout = isInside(root, folder) || isInside(realPath(root), realPath(folder));
  return toolkit.themes.nameOf(file, folderName ?? (isCheckout ? OWN_THEME : basename(folder).replace(/^\.+/, "")));
}

/** `over` on top of `under`, where a list adds to what is there and undefined changes nothing. */
function layered(under: ThemeSettings, over: ThemeSettings): ThemeSettings {
  const settings: Record<string, unknown> = { ...under };
  for (const [name, value] of Object.entries(over)) {
    if (value !== undefined) settings[name] = Array.isArray(value) ? [settings[name] ?? [], value].flat() : value;
  }
  return settings;
}

function sourceOf(files: MainFiles, given: ThemeSettings, { host, root, themeFlags }: Settings): ThemeSource {
  const settings = layered(given, themeFlags);
  const parts = host.toolkits.map((each) => [each.part, each.themes.partOf(files.get(each), settings, root)]);
  return Object.fromEntries(parts);
}

/** A theme, then its variants. `name` takes the place of its folder's. */
function withVariants(
  { files, variants, folderName, kind, isFolder }: FoundTheme,
  configured: ThemeSettings,
  settings: Settings,
  name?: string,
): NamedTheme[] {
  const given = { ...configured, isFolder };
  const toVariant = (variant: MainFiles): NamedTheme => {
    const [[toolkit] = []] = variant;
    const source = sourceOf(variant, given, settings);
    const own = Object.entries(source).map(([key, part]) => [
      key,
      key === toolkit?.part ? part : { ...part, file: undefined },
    ]);
    return {
      name: nameOf(variant, settings.root, name ?? folderName),
      source: Object.fromEntries(own),
      kind: VARIANT_KIND,
    };
  };
  return [
    { name: name ?? nameOf(files, settings.root, folderName), source: sourceOf(files, given, settings), kind },
    ...variants.map(toVariant),
  ];
}

/** A variant that the user has named too is taken once, as named. */
function withoutNamedVariants(themes: readonly NamedTheme[]): NamedTheme[] {
  const named = new Set(themes.filter(({ kind }) => kind !== VARIANT_KIND).map(({ source }) => mainFile(source)));
  return themes.filter(({ kind, source }) => kind !== VARIANT_KIND || !named.has(mainFile(source)));
}

/** Where themes are looked for: in the build if there is one, and else in the project. */
function themePlace(settings: Settings): Pick<BuiltThemes, "all" | "named"> {
  if (settings.built) return new BuiltThemes(settings.built.folder, settings);
  if (settings.build !== undefined) throw new Error("the themes were looked for before their build");
  return {
    all: () => discoverThemes(settings),
    named: (theme, cwd) => namedThemes(theme, cwd, settings.host.toolkits),
  };
}

/** The toolkits that a theme has files for. */
export function toolkitsOf({ source }: NamedTheme, toolkits: readonly Toolkit[]): Toolkit[] {
  return toolkits.filter(({ part }) => hasPart(source, part));
}

export function readCss(themes: readonly NamedTheme[], toolkits: readonly Toolkit[]): boolean {
  return themes.some((theme) => toolkitsOf(theme, toolkits).some(({ readsCss }) => readsCss));
}

/** An add-on's file in place of a theme's own. The theme's options stay where the add-on has none. */
function withAddOn(own: ThemePart | undefined, addOn: ThemePart | undefined): ThemePart {
  const isGiven = ([, value]: [string, unknown]): boolean => [value ?? []].flat().length > 0;
  const options = Object.fromEntries(Object.entries(addOn?.options ?? {}).filter(isGiven));
  return { ...addOn, options: { ...own?.options, ...options } };
}

/** One add-on's file among the flags goes with each other theme among them. Several are themes of their own. */
function paired(names: readonly string[], find: (name: string) => NamedTheme[], { host }: Settings): NamedTheme[] {
  const isAddOn = (name: string): boolean => ownerOf(name, host.toolkits)?.themes.isAddOn === true;
  const standsAlone = (theme: NamedTheme): boolean =>
    toolkitsOf(theme, host.toolkits).some(({ themes }) => !themes.isAddOn);
  const [addOn, ...more] = names.filter(isAddOn).flatMap(find);
  const others = names.filter((name) => !isAddOn(name)).flatMap(find);
  if (!addOn || more.length > 0 || !others.some(standsAlone)) return names.flatMap(find);
  const join = ({ source }: NamedTheme): ThemeSource => {
    const parts = toolkitsOf(addOn, host.toolkits).map(({ part }) => [
      part,
      withAddOn(source[part], addOn.source[part]),
    ]);
    return { ...source, ...Object.fromEntries(parts) };
  };
  return others.map((theme) => (standsAlone(theme) ? { ...theme, source: join(theme) } : theme));
}

function orElse(found: NamedTheme[], others: () => NamedTheme[]): NamedTheme[] {
  return found.length > 0 ? found : others();
}

/** What `find` gives or, if it knows no such theme, what `otherwise` does. If that has none either, the first error stands. */
function orElseIfUnknown(find: () => NamedTheme[], otherwise: () => NamedTheme[]): NamedTheme[] {
  const attempt = (work: () => NamedTheme[]): NamedTheme[] | InputError => {
    try {
      return work();
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  };
  const found = attempt(find);
  if (Array.isArray(found)) return found;
  const others = attempt(otherwise);
  if (Array.isArray(others) && others.length > 0) return others;
  throw found;
}

/** The themes that the flags name, or else the config, or else all that the project or its build has. */
export function findThemes(settings: Settings): NamedTheme[] {
  const { flags, root, cwd } = settings;
  const place = themePlace(settings);
  const configured = settings.themes.flatMap(({ path, name, settings: own }) =>
    place.named(path, root).flatMap((found) => withVariants(found, own, settings, name)),
  );
  const plain = (found: FoundTheme): NamedTheme[] => withVariants(found, settings.themeSettings, settings);
  const discovered = (): NamedTheme[] => place.all().flatMap(plain);
  // A theme keeps its configured name and options when a flag picks it, or it would not match its baselines.
  const asConfigured = (theme: NamedTheme): NamedTheme[] =>
    orElse(
      configured
        .filter(({ source }) => mainFile(source) === mainFile(theme.source))
        .map((same) => ({ ...same, kind: theme.kind })),
      () => [theme],
    );
  const called = (themes: readonly NamedTheme[], theme: string): NamedTheme[] =>
    themes.filter(({ name }) => name === theme).map((same) => ({ ...same, kind: undefined }));
  const picked = (theme: string): NamedTheme[] =>
    orElse(called(configured, theme), () =>
      orElseIfUnknown(
        () => place.named(theme, cwd).flatMap(plain),
        () => called(discovered(), theme),
      ).flatMap(asConfigured),
    );
  const themes = flags.theme ? paired(flags.theme, picked, settings) : orElse(configured, discovered);
  const advice = 'themes; give one a "name" in the config';
  return uniquelyNamed(withoutNamedVariants(themes), ({ source }) => mainFile(source), advice);
}
