import { dirname, isAbsolute, join } from "node:path";
import { Files } from "../../base/files/files.ts";
import { isInside } from "../../base/files/paths.ts";
import type { RenderSetup } from "../../model/render.ts";
import type { Settings } from "../settings.ts";

/** An icon theme's folder, and the ones beside it that it may inherit from. */
function iconFolders(iconTheme: string | undefined): string[] {
  if (!iconTheme || !isAbsolute(iconTheme)) return [];
  const files = new Files();
  const siblings = files.list(dirname(iconTheme)).map((name) => join(dirname(iconTheme), name));
  return [iconTheme, ...siblings.filter((folder) => files.isFile(join(folder, "index.theme")))];
}

/** What the user has named outside the project may be read without being allowed again. */
export function renderSetup(settings: Settings, sceneFiles: readonly string[]): RenderSetup {
  const { root, allow, fonts, iconTheme, variants } = settings;
  const palettes = Object.values(variants).flatMap(({ qtrc }) => qtrc ?? []);
  const named = [...sceneFiles.map(dirname), ...iconFolders(iconTheme), ...palettes];
  return { root, fonts, iconTheme, allow: [...new Set([...allow, ...named.filter((path) => !isInside(path, root))])] };
}
