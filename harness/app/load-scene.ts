import { basename, dirname, extname, resolve } from "node:path";
import { InputError } from "../base/diagnostics/diagnostic.ts";
import { Files } from "../base/files/files.ts";
import { LIMITS } from "../base/files/limits.ts";
import type { LoadedScene, Scene } from "../model/scene.ts";

const MODULE = /\.[cm]?[jt]s$/;

function isScene(value: unknown): value is Scene {
  return typeof value === "object" && value !== null && "kind" in value && value.kind === "themeshot.scene";
}

async function loadBuilder(file: string, files: Files): Promise<LoadedScene["objects"]> {
  const bytes = files.read(file, undefined, LIMITS.textBytes);
  if (!bytes) throw new InputError(`there is no scene file ${file}`);
  const objects = (await import("../toolkits/common/builder/read.ts")).readBuilder(bytes, file);
  return () => objects;
}

/** Readies a scene for rendering. `file` is where it counts as standing: its name and relative paths come from that. */
export async function placeScene({ content, options }: Scene, file: string, files = new Files()): Promise<LoadedScene> {
  const name = basename(file, extname(file));
  if (typeof content !== "string") return { name, file, objects: content, options };
  return { name, file, objects: await loadBuilder(resolve(dirname(file), content), files), options };
}

/** Loads a TypeScript scene, or a GtkBuilder file by any other name. */
export async function loadScene(path: string, files = new Files()): Promise<LoadedScene> {
  const file = resolve(path);
  if (!MODULE.test(file)) return placeScene({ kind: "themeshot.scene", content: file, options: {} }, file, files);
  if (!files.isFile(file)) throw new InputError(`there is no scene file ${file}`);
  const exported = await (await import("./import-module.ts")).importDefault(file);
  if (isScene(exported)) return placeScene(exported, file, files);
  throw new InputError("a scene file must end with `export default scene(…)`", { file, line: 1, column: 1 });
}
