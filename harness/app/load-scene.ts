import { resolve } from "node:path";
import { InputError } from "../base/diagnostics/diagnostic.ts";
import { Files } from "../base/files/files.ts";
import type { LoadedScene, Scene } from "../model/scene.ts";
import { placeScene } from "../toolkits/common/builder/place-scene.ts";

const MODULE = /\.[cm]?[jt]s$/;

function isScene(value: unknown): value is Scene {
  return typeof value === "object" && value !== null && "kind" in value && value.kind === "themeshot.scene";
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
