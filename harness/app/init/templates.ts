export function configFile(theme: string | undefined): string {
  const themes = theme
    ? `  themes: [${JSON.stringify(theme)}],`
    : '  // The theme is gtk-2.0/gtkrc, or else each folder in themes/. To name others: themes: ["src/MyTheme"],';
  return `import { defineConfig } from "themeshot";

export default defineConfig({
${themes}
  // Besides the scenes in scenes/, take the gallery: every widget in every state.
  gallery: true,
});
`;
}

export const SCENE = `import { button, checkButton, entry, hbox, label, scene, vbox, window } from "themeshot";

// Each file in this folder is one picture. Show here what matters in your theme and the gallery lacks.
export default scene(
  window(
    { borderWidth: 12 },
    vbox(
      { spacing: 8 },
      label({ label: "Hello, theme" }),
      entry({ text: "Focused", focused: true }),
      checkButton({ label: "Checked", active: true }),
      hbox({ spacing: 6 }, button({ label: "Plain" }), button({ label: "Hovered", state: "prelight" })),
    ),
  ),
);
`;

export const MAKE_TARGETS = `# --no-install keeps npx to the themeshot in node_modules.
THEMESHOT ?= npx --no-install themeshot

.PHONY: snapshots baselines review watch

snapshots:
\t$(THEMESHOT) test

baselines:
\t$(THEMESHOT) update

review:
\t$(THEMESHOT) review

watch:
\t$(THEMESHOT) watch
`;

export const IGNORED = "node_modules/\nthemeshot-results/\n";
