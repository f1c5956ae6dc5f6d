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
