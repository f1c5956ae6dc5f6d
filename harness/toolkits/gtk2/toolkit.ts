import { join } from "node:path";
import { GALLERY } from "../../base/files/package.ts";
import type { Toolkit } from "../../model/toolkit.ts";
import { GTKRC_FINDER } from "./find.ts";
import { RULES } from "./lint/catalog.ts";
import type { Gtk2Shot } from "./render/types.ts";
import { GTKRC, gtk2Source } from "./source.ts";

export const gtk2: Toolkit<Gtk2Shot> = {
  name: "gtk2",
  part: GTKRC,
  themes: GTKRC_FINDER,
  variantSettings: ["dpi", "locale", "qtrc"],
  gallery: [{ path: GALLERY }, { path: join(GALLERY, "parts"), kind: "more gallery scenes" }],
  specimens: { prefix: "specimens", kind: "specimens", format: 1, edition: 2 },
  rules: RULES,

  async createRenderer(setup) {
    const renderer = await (await import("./render/renderer.ts")).Gtk2Renderer.guarded(setup);
    return {
      load: (theme, variant) => renderer.load(gtk2Source(theme), variant),
      render: (theme, scene, variant, extras) => renderer.render(gtk2Source(theme), scene, variant, extras),
      findSpecimens: (theme, variant, isUsed) => renderer.findSpecimens(gtk2Source(theme), variant, isUsed),
    };
  },

  parity: async () => (await import("./parity.ts")).PARITY,
  createLinter: async () => (await import("./lint/linter.ts")).LINTER,
};
