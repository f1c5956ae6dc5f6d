import { basename, dirname, isAbsolute, join } from "node:path";
import { remember } from "../../../base/cache/remember.ts";
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import type { Files } from "../../../base/files/files.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { standardFolders } from "../../../base/files/standard-folders.ts";
import { decodeText } from "../../../base/files/text.ts";
import { bestFolder, type IconFolder, thresholdFolder } from "./icon-folders.ts";

const EXTENSIONS = [".png", ".svg", ".xpm"];
const FALLBACKS = ["Adwaita", "gnome"];

type Section = ReadonlyMap<string, string>;

export interface IconFile extends IconFolder {
  readonly path: string;
}

/** A folder of icons for screens with `scale` pixels to each of GTK 3's. */
export interface ScaledFolder extends IconFile {
  readonly scale: number;
}

function parseIndex(text: string): Map<string, Section> {
  const sections = new Map<string, Map<string, string>>();
  let current = new Map<string, string>();
  for (const line of text.split("\n").map((untrimmed) => untrimmed.trim())) {
    const equals = line.indexOf("=");
    if (line.startsWith("[") && line.endsWith("]")) {
      current = sections.get(line.slice(1, -1)) ?? new Map();
      sections.set(line.slice(1, -1), current);
    } else if (equals > 0) current.set(line.slice(0, equals).trim(), line.slice(equals + 1).trim());
  }
  return sections;
}

function describeFolder(section: Section | undefined): IconFolder | undefined {
  const number = (key: string, fallback: number): number => Number.parseInt(section?.get(key) ?? "", 10) || fallback;
  const size = number("Size", 0);
  if (size <= 0) return undefined;
  const type = section?.get("Type");
  if (type === "Fixed") return { type: "fixed", size, least: size, most: size };
  if (type === "Scalable")
    return { type: "scalable", size, least: number("MinSize", size), most: number("MaxSize", size) };
  return thresholdFolder(size, section?.get("Threshold") === "0" ? 0 : number("Threshold", 2));
}

function listed(section: Section | undefined, key: string): string[] {
  return (section?.get(key) ?? "").split(",").flatMap((item) => item.trim() || []);
}

/** A freedesktop icon theme with those that it inherits from, which are looked for beside it and among the installed. */
export class IconTheme {
  readonly #files: Files;
  /** For a theme given by its path, the folder that holds it. */
  readonly #beside: string | undefined;
  /** Each theme's folders, in the order searched. */
  readonly #themes = new Map<string, IconFile[]>();
  /** The same with the folders that only GTK 3 searches. */
  readonly #scaledThemes: ScaledFolder[][] = [];
  readonly #listings = new Map<string, ReadonlySet<string>>();
  #fallbacks: readonly IconTheme[] | undefined;

  /** `theme` is the absolute path of a folder, or an installed theme's name. */
  constructor(theme: string, files: Files) {
    this.#files = files;
    this.#beside = isAbsolute(theme) ? dirname(theme) : undefined;
    if (!this.#add(basename(theme)))
      throw new InputError(`the icon theme "${theme}" was not found, or has no index.theme`);
    this.#add("hicolor");
  }

  /** The installed themes that GTK 3 tries last. A theme in a folder has none, and so is the same on any machine. */
  get fallbacks(): readonly IconTheme[] {
    this.#fallbacks ??= (this.#beside ? [] : FALLBACKS)
      .filter((name) => !this.#themes.has(name) && this.#indexFolder(name) !== undefined)
      .map((name) => new IconTheme(name, this.#files));
    return this.#fallbacks;
  }

  #indexFolder(name: string): string | undefined {
    return this.#rootsOf(name).find((folder) => this.#files.isFile(join(folder, "index.theme")));
  }

  /** An installed theme may be spread over the user's folders and the system's. */
  #rootsOf(name: string): string[] {
    const beside = this.#beside && join(this.#beside, name);
    if (beside && this.#files.isFile(join(beside, "index.theme"))) return [beside];
    return standardFolders("icons")
      .map((folder) => join(folder, name))
      .filter((folder) => this.#files.isFolder(folder));
  }

  #add(name: string): boolean {
    if (this.#themes.has(name)) return true;
    const roots = this.#rootsOf(name);
    const root = this.#indexFolder(name);
    const bytes = root && this.#files.read(join(root, "index.theme"), undefined, LIMITS.textBytes);
    if (!root || !bytes) return false;
    const index = parseIndex(decodeText(bytes));
    const foldersUnder = (key: string): ScaledFolder[] =>
      listed(index.get("Icon Theme"), key).flatMap((folder) => {
        const described = describeFolder(index.get(folder));
        const scale = Math.max(1, Number.parseInt(index.get(folder)?.get("Scale") ?? "", 10) || 1);
        return described ? roots.map((each) => ({ ...described, scale, path: join(each, folder) })) : [];
      });
    const folders = foldersUnder("Directories");
    this.#themes.set(name, folders);
    this.#scaledThemes.push([...folders, ...foldersUnder("ScaledDirectories")]);
    for (const parent of listed(index.get("Icon Theme"), "Inherits")) this.#add(parent);
    return true;
  }

  #filesNamed(name: string, folders: readonly IconFile[]): IconFile[] {
    return folders.flatMap((folder) => {
      const path = EXTENSIONS.map((extension) => join(folder.path, name + extension)).find((file) =>
        this.#files.isFile(file),
      );
      return path ? [{ ...folder, path }] : [];
    });
  }

  /** In the first theme that has any of `names`, the files for the first of them. Each folder gives its first ending. */
  findAll(names: readonly string[], endings: readonly string[]): ScaledFolder[] {
    for (const folders of this.#scaledThemes) {
      for (const name of names) {
        const files = folders.flatMap((folder) => {
          const listing = remember(this.#listings, folder.path, () => new Set(this.#files.list(folder.path)));
          const ending = endings.find((each) => listing.has(name + each));
          return ending ? [{ ...folder, path: join(folder.path, name + ending) }] : [];
        });
        if (files.length > 0) return files;
      }
    }
    return [];
  }

  /** GTK's last resort: a file that is in no theme, but right in an icons folder or a pixmaps folder. */
  findUnthemed(names: readonly string[]): string | undefined {
    const folders = [...standardFolders("icons"), ...standardFolders("pixmaps")];
    const endings = names
      .filter((name) => !name.includes("/"))
      .flatMap((name) => EXTENSIONS.map((each) => name + each));
    return endings
      .flatMap((file) => folders.map((folder) => join(folder, file)))
      .find((path) => this.#files.isFile(path));
  }

  /** The best file for the first of `names` in the first theme that has any of them. */
  find(names: readonly string[], pixels: number): IconFile | undefined {
    for (const folders of this.#themes.values()) {
      for (const name of names.filter((candidate) => !candidate.includes("/"))) {
        const best = bestFolder(this.#filesNamed(name, folders), pixels);
        if (best) return best;
      }
    }
    return undefined;
  }
}
