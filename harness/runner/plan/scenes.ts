import { basename, extname } from "node:path";
import { DIRECTION, TOLERANCE } from "../../app/config/schema.ts";
import { remember } from "../../base/cache/remember.ts";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { Files } from "../../base/files/files.ts";
import { readOrNothing } from "../../base/files/fingerprints.ts";
import { hashOf } from "../../base/files/hash.ts";
import { MODULE_FILE, moduleInputs } from "../../base/files/module-inputs.ts";
import type { Direction } from "../../base/geometry/direction.ts";
import { describeMismatch, listOf, mismatch, oneOf, withFields } from "../../base/shape.ts";
import type { LoadedScene, ThemePart } from "../../model/scene.ts";
import type { Cache } from "../cache/cache.ts";
import { uniquelyNamed } from "./names.ts";
import type { SceneFiles } from "./scene-files.ts";

/** What planning needs to know about a scene. It is cached, so that an unchanged run loads no scene. */
export interface SceneSummary {
  readonly name: string;
  readonly file: string;
  readonly directions: readonly Direction[];
  readonly needs: readonly ThemePart[];
  /** Of the content of its files, equal on every machine. */
  readonly hash: string;
  readonly inputs: readonly string[];
  /** Whether the inputs alone decide what the scene holds. */
  readonly cacheable: boolean;
  /** A module is broken if it does not load or exports no scene. A GtkBuilder file is not opened before its first shot. */
  readonly kind: "module" | "broken" | "builder";
}

const OPTIONS = withFields({
  needs: listOf(oneOf("gtkrc", "xresources")),
  directions: listOf(DIRECTION),
  tolerance: TOLERANCE,
});

export function sceneName(file: string): string {
  return basename(file, extname(file));
}

async function load(file: string, files: Files): Promise<LoadedScene> {
  const scene = await (await import("../../app/load-scene.ts")).loadScene(file, files);
  const wrong = mismatch(OPTIONS, scene.options);
  if (wrong) throw new InputError(describeMismatch(wrong, "the scene's options"), { file, line: 1, column: 1 });
  return scene;
}

/** Loads each scene once in a run, and only when it is needed. */
export class SceneShelf {
  readonly #scenes = new Map<string, Promise<LoadedScene>>();

  /** `files` notes what is read, if this call is the first. */
  get(file: string, files = new Files()): Promise<LoadedScene> {
    return remember(this.#scenes, file, () => load(file, files));
  }
}

function contentHash(paths: readonly string[]): string {
  const contents = paths.flatMap((path) => readOrNothing(path)?.toString("latin1") ?? []);
  return hashOf(...new Set(contents.map((text) => text.replaceAll("\r\n", "\n"))));
}

/** A scene that does not load is planned all the same. Taking its shots then gives the error. */
async function examine(file: string, shelf: SceneShelf): Promise<SceneSummary> {
  const files = new Files();
  const { paths, selfContained } = moduleInputs(file);
  const isModule = MODULE_FILE.test(file);
  const scene = isModule ? await shelf.get(file, files).catch(() => undefined) : undefined;
  const inputs = [...new Set([...paths, ...files.touched])];
  const directions = [...new Set(scene?.options.directions)];
  return {
    name: sceneName(file),
    file,
    directions: directions.length > 0 ? directions : ["ltr"],
    needs: isModule && !scene ? [] : (scene?.options.needs ?? ["gtkrc"]),
    hash: contentHash(inputs),
    inputs,
    cacheable: selfContained,
    kind: scene ? "module" : isModule ? "broken" : "builder",
  };
}

async function summarize(file: string, shelf: SceneShelf, cache: Cache): Promise<SceneSummary> {
  const cached = cache.get<SceneSummary>(["scene", file])?.value;
  if (cached) return cached;
  const summary = await examine(file, shelf);
  if (summary.cacheable) cache.put(["scene", file], summary, summary.inputs);
  return summary;
}

/** Leaves out the helper modules and GtkBuilder files that other scenes are made from. */
export async function surveyScenes(
  { files, named }: SceneFiles,
  shelf: SceneShelf,
  cache: Cache,
): Promise<SceneSummary[]> {
  const all: SceneSummary[] = [];
  for (const file of files) all.push(await summarize(file, shelf, cache));
  const parts = new Set(all.flatMap(({ file, inputs }) => inputs.filter((input) => input !== file)));
  const isPart = ({ file, kind }: SceneSummary): boolean => kind !== "module" && parts.has(file) && !named.has(file);
  return uniquelyNamed(
    all.filter((scene) => !isPart(scene)),
    ({ file }) => file,
    "scenes; rename one",
  );
}
