import { dirname, resolve } from "node:path";
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { Files } from "../../../base/files/files.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { type LoadedScene, type Scene, sceneName } from "../../../model/scene.ts";

async function loadBuilder(file: string, files: Files): Promise<Pick<LoadedScene, "objects" | "builder">> {
  const bytes = files.read(file, undefined, LIMITS.textBytes);
  if (!bytes) throw new InputError(`there is no scene file ${file}`);
  const { objects, version } = (await import("./read.ts")).readBuilderFile(bytes, file);
  return { objects: () => objects, builder: { version } };
}

/** Readies a scene for rendering. `file` is where it counts as standing: its name and relative paths come from that. */
export async function placeScene({ content, options }: Scene, file: string, files = new Files()): Promise<LoadedScene> {
  const name = sceneName(file);
  if (typeof content !== "string") return { name, file, objects: content, options };
  return { name, file, options, ...(await loadBuilder(resolve(dirname(file), content), files)) };
}
