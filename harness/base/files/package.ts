import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";

const manifest = createRequire(import.meta.url).resolve("themeshot/package.json");

/** The folder that themeshot is installed in, whether it runs from source or from the bundle. */
export const PACKAGE_ROOT: string = dirname(manifest);

export const VERSION: string = JSON.parse(readFileSync(manifest, "utf8")).version;
