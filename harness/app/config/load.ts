import { dirname, join, resolve } from "node:path";
import { InputError, type Position } from "../../base/diagnostics/diagnostic.ts";
import { Files } from "../../base/files/files.ts";
import { moduleInputs } from "../../base/files/module-inputs.ts";
import { decodeText } from "../../base/files/text.ts";
import { describeMismatch, type Mismatch, mismatch } from "../../base/shape.ts";
import type { Config } from "./config.ts";
import { CONFIG } from "./schema.ts";

export const CONFIG_NAMES = ["ts", "mts", "js", "mjs"].map((extension) => `themeshot.config.${extension}`);

export interface Project {
  /** The config's folder, or else the current one. */
  readonly root: string;
  readonly config: Config;
  readonly configFile?: string | undefined;
}

/** Follows the keys through the source as far as they are written out there. */
function positionOf({ path }: Mismatch, file: string): Position {
  const source = decodeText(new Files().read(file) ?? Buffer.alloc(0));
  let offset = Math.max(0, source.indexOf("export default"));
  for (const key of path.filter((step) => typeof step === "string")) {
    const literal = key.replace(/[^\w\s]/g, "\\$&");
    offset += Math.max(0, source.slice(offset).search(new RegExp(`(?<![\\w-])${literal}["']?\\s*:`)));
  }
  const lines = source.slice(0, offset).split("\n");
  return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

async function readConfig(file: string): Promise<Config> {
  const exported = await (await import("../import-module.ts")).importDefault(file);
  if (exported === undefined) {
    throw new InputError("a config must end with `export default defineConfig({ … })`", { file, line: 1, column: 1 });
  }
  const wrong = mismatch(CONFIG, exported);
  if (wrong) throw new InputError(describeMismatch(wrong, "the config"), positionOf(wrong, file));
  return exported as Config;
}

/** Reads the config that is named, or else the one in `cwd` if there is one. */
export async function loadProject(cwd: string, named?: string): Promise<Project> {
  const files = new Files();
  const candidates = named === undefined ? CONFIG_NAMES.map((name) => join(cwd, name)) : [resolve(cwd, named)];
  const configFile = candidates.find((file) => files.isFile(file));
  if (configFile) return { root: dirname(configFile), config: await readConfig(configFile), configFile };
  if (named !== undefined) throw new InputError(`there is no config file ${named}`);
  return { root: cwd, config: {} };
}

/** The files whose change would change the project's config. */
export function configInputs({ root, configFile }: Project): readonly string[] {
  return configFile ? moduleInputs(configFile).paths : CONFIG_NAMES.map((name) => join(root, name));
}
