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

export const GITHUB_WORKFLOW = `name: themeshot

on:
  pull_request:
  push:
    branches: [main, master]

permissions:
  contents: read

jobs:
  snapshots:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      # Ubuntu's runners forbid the browser's sandbox.
      - run: npx --no-install themeshot test --no-sandbox
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: themeshot-results
          path: themeshot-results
`;

export const GITLAB_JOB = `themeshot:
  image: node:22-bookworm
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  script:
    - apt-get update -qq && apt-get install -y -qq libnss3
    - npm ci
    - npx --no-install themeshot test
  artifacts:
    when: always
    expose_as: themeshot report
    paths:
      - themeshot-results/
    reports:
      junit: themeshot-results/junit.xml
`;
