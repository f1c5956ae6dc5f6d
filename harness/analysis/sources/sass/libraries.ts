// A source map answers at once, so its libraries are required and not imported. Each loads when it is first needed.
import { createRequire } from "node:module";

interface Libraries {
  readonly sass: typeof import("sass");
  readonly postcss: typeof import("postcss");
  readonly "color-name": Readonly<Record<string, readonly number[]>>;
}

export function library<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  return createRequire(import.meta.url)(name);
}
