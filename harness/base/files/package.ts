import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const manifest = createRequire(import.meta.url).resolve("themeshot/package.json");

/** The folder that themeshot is installed in, whether it runs from source or from the bundle. */
export const PACKAGE_ROOT: string = dirname(manifest);

export const VERSION: string = JSON.parse(readFileSync(manifest, "utf8")).version;

/** The scenes that come with themeshot. */
export const GALLERY: string = join(PACKAGE_ROOT, "scenes");
