import { join } from "node:path";
import { GALLERY } from "../../base/files/package.ts";
import type { Toolkit } from "../../model/toolkit.ts";
import { STYLE_SHEET_FINDER } from "./find.ts";
import { SHEET_RULES } from "./record/rules.ts";
import type { Gtk3Shot } from "./render/types.ts";
import { CSS, gtk3Source } from "./source.ts";

export const gtk3: Toolkit<Gtk3Shot> = {
  name: "gtk3",
  part: CSS,
  kind: "GTK 3",
  readsCss: true,
  scenePrefix: "gtk3.",
  themes: STYLE_SHEET_FINDER,
  gallery: [{ path: join(GALLERY, "gtk3") }],
  variantSettings: ["backdrop", "scale"],
  specimens: { prefix: "gtk3.specimens", kind: "GTK 3 specimens", format: 1, edition: 2 },
  rules: SHEET_RULES,
  claims: ({ options, builder }) => options.needs?.includes(CSS) || builder?.version === 3,
  adopts: ({ builder }) => builder !== undefined,

  async createRenderer(setup) {
    const renderer = await (await import("./render/renderer.ts")).Gtk3Renderer.guarded(setup);
    return {
      load: (theme) => renderer.load(gtk3Source(theme)),
      render: (theme, scene, variant, extras) => renderer.render(gtk3Source(theme), scene, variant, extras),
      findSpecimens: (theme, variant, isUsed) => renderer.findSpecimens(gtk3Source(theme), variant, isUsed),
    };
  },

  parity: async () => (await import("./parity.ts")).PARITY,
  createLinter: async () => (await import("./lint/linter.ts")).LINTER,
};
