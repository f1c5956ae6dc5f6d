import { Files } from "../../base/files/files.ts";
import { readOrNothing } from "../../base/files/fingerprints.ts";
import { hashOf } from "../../base/files/hash.ts";
import { MODULE_FILE, moduleInputs } from "../../base/files/module-inputs.ts";
import type { Direction } from "../../base/geometry/direction.ts";
import { shotSceneName, type Toolkit, type Toolkits, toolkitFor } from "../../model/toolkit.ts";
import type { Cache } from "../cache/cache.ts";
import type { Sheet } from "../specimens/sheets.ts";
import { uniquelyNamed } from "./names.ts";
import type { SceneFiles } from "./scene-files.ts";
import type { SceneLoader } from "./scene-loader.ts";

/** What planning needs to know about a scene. It is cached, so that an unchanged run loads no scene. */
export interface SceneSummary {
  readonly name: string;
  readonly file: string;
  /** The name of the toolkit that draws it. */
  readonly toolkit: string;
  /** The names of the toolkits that can draw it where there is no theme for its own. */
  readonly adopters?: readonly string[];
  readonly loads?: boolean;
  readonly directions: readonly Direction[];
  /** The parts that a theme must have. */
  readonly needs: readonly string[];
  /** Of the content of its files, equal on every machine. */
  readonly hash: string;
  readonly inputs: readonly string[];
  /** Whether the inputs alone decide what the scene holds. */
  readonly cacheable: boolean;
  /** A module is broken if it does not load or exports no scene. */
  readonly format: "module" | "broken" | "builder" | "specimens";
  /** Set for a sheet of specimens, which stands in a plan as a scene does. */
  readonly sheet?: Sheet;
}

export interface Sources {
  readonly toolkits: Toolkits;
  readonly loader: SceneLoader;
  readonly cache: Cache;
}

function contentHash(paths: readonly string[]): string {
  const contents = paths.flatMap((path) => readOrNothing(path)?.toString("latin1") ?? []);
  return hashOf(...new Set(contents.map((text) => text.replaceAll("\r\n", "\n"))));
}

/** A scene that does not load is planned all the same. Taking its shots then gives the error. */
async function examine(file: string, { toolkits, loader }: Sources): Promise<SceneSummary> {
  const files = new Files();
  const { paths, selfContained } = moduleInputs(file);
  const isModule = MODULE_FILE.test(file);
  const scene = await loader.get(file, files).catch(() => undefined);
  const inputs = [...new Set([...paths, ...files.touched])];
  const directions = [...new Set(scene?.options.directions)];
  const toolkit = scene ? toolkitFor(toolkits, scene) : toolkits[0];
  const usualPart = toolkit.scenePrefix === undefined ? toolkits[0].part : toolkit.part;
  return {
    name: shotSceneName(toolkit, file),
    file,
    toolkit: toolkit.name,
    adopters: toolkits.filter(({ adopts }) => adopts && (scene ? adopts(scene) : !isModule)).map(({ name }) => name),
    loads: scene !== undefined,
    directions: directions.length > 0 ? directions : ["ltr"],
    needs: isModule && !scene ? [] : (scene?.options.needs ?? [usualPart]),
    hash: contentHash(inputs),
    inputs,
    cacheable: selfContained,
    format: isModule ? (scene ? "module" : "broken") : "builder",
  };
}

async function summarize(file: string, sources: Sources): Promise<SceneSummary> {
  const cached = sources.cache.get<SceneSummary>(["scene", file])?.value;
  if (cached) return cached;
  const summary = await examine(file, sources);
  if (summary.cacheable) sources.cache.put(["scene", file], summary, summary.inputs);
  return summary;
}

/** The scene for one of the toolkits `inUse`, if its own is not among them and another adopts it. */
export function adopted(scene: SceneSummary, inUse: readonly Toolkit[]): SceneSummary {
  const adopter = inUse.find(({ name }) => scene.adopters?.includes(name));
  if (!adopter || inUse.some(({ name }) => name === scene.toolkit)) return scene;
  return { ...scene, name: shotSceneName(adopter, scene.file), toolkit: adopter.name, needs: [adopter.part] };
}

/** Leaves out the helper modules and GtkBuilder files that other scenes are made from. */
export async function summarizeScenes({ files, named }: SceneFiles, sources: Sources): Promise<SceneSummary[]> {
  const all: SceneSummary[] = [];
  for (const file of files) all.push(await summarize(file, sources));
  const parts = new Set(all.flatMap(({ file, inputs }) => inputs.filter((input) => input !== file)));
  const isPart = ({ file, format }: SceneSummary): boolean =>
    format !== "module" && parts.has(file) && !named.has(file);
  return uniquelyNamed(
    all.filter((scene) => !isPart(scene)),
    ({ file }) => file,
    "scenes; rename one",
  );
}
