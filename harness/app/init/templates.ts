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

export const MAKE_TARGETS = `# The project's own themeshot if it has one, and else the one on the PATH.
THEMESHOT ?= $(firstword $(wildcard node_modules/.bin/themeshot) themeshot)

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
