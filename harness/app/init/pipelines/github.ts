import { BUILD_TOOLS_HINT, type PipelineSetup } from "./setup.ts";

function workingDirectory({ folder }: PipelineSetup): string {
  return folder === "." ? "" : `\ndefaults:\n  run:\n    working-directory: ${JSON.stringify(folder)}\n`;
}

function installSteps(setup: PipelineSetup): string {
  return `      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - name: Install themeshot
        working-directory: \${{ github.workspace }}
        run: |
          ${setup.install}`;
}

/** The check. It runs a pull request's code, so its token can only read. */
export function githubWorkflow(setup: PipelineSetup): string {
  return `name: themeshot

on:
  pull_request:
  push:
    branches: [main, master]

permissions:
  contents: read
${workingDirectory(setup)}
jobs:
  snapshots:
    runs-on: ubuntu-latest
    steps:
      # A pull request is checked out as a merge, whose first parent is the base.
      - uses: actions/checkout@v7
        with:
          fetch-depth: 2
          lfs: true
          submodules: recursive
${installSteps(setup)}
      # ${BUILD_TOOLS_HINT}
      # - run: sudo apt-get update && sudo apt-get install -y sassc meson

      # Ubuntu's runners forbid the browser's sandbox. The last step writes the summary, once the report has an address.
      - name: Compare with the base
        id: changes
        if: github.event_name == 'pull_request'
        continue-on-error: true
        run: |
          base=$(git rev-parse --short HEAD^1)
          GITHUB_STEP_SUMMARY= themeshot test --no-sandbox --against "$base" --out "$RUNNER_TEMP/themeshot-changes" ||
            { [ $? = 1 ] && echo found=true >> "$GITHUB_OUTPUT"; }
      - name: Compare with the baselines
        run: GITHUB_STEP_SUMMARY= themeshot test --no-sandbox --out "$RUNNER_TEMP/themeshot-results"

      - name: Upload the report
        id: report
        if: \${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          path: \${{ runner.temp }}/themeshot-\${{ steps.changes.outputs.found && 'changes' || 'results' }}/report.html
          archive: false
      - name: Upload the results, for themeshot accept
        id: results
        if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: themeshot-results
          path: \${{ runner.temp }}/themeshot-results
      - name: Upload the changes, for the comment
        if: \${{ !cancelled() && steps.changes.outcome == 'success' }}
        uses: actions/upload-artifact@v7
        with:
          name: themeshot-changes
          path: \${{ runner.temp }}/themeshot-changes
          retention-days: 3
      - name: Write the summary
        if: \${{ !cancelled() }}
        env:
          REPORT: \${{ steps.report.outputs.artifact-url }}
          RESULTS: \${{ steps.results.outputs.artifact-url }}
        run: |
          section() {
            printf '\\n## %s\\n\\n' "$1"
            cat "$RUNNER_TEMP/$2/summary.md" || echo "This comparison could not run. The log says why."
          }
          {
            [ -z "$REPORT" ] || echo "## [See the pictures]($REPORT)"
            [ "$GITHUB_EVENT_NAME" != pull_request ] || section "What this pull request changes" themeshot-changes
            section "The baselines" themeshot-results
            [ -z "$RESULTS" ] || printf '\\n[Download the results](%s)\\n' "$RESULTS"
          } >> "$GITHUB_STEP_SUMMARY"
`;
}

/** The opt-in comment. It may write, so it runs only what the default branch holds. */
export function githubCommentWorkflow(setup: PipelineSetup): string {
  return `name: themeshot comment

# This workflow can write to the repository. Never check out, build or run a pull request's code in it.
on:
  workflow_run:
    workflows: [themeshot]
    types: [completed]

permissions:
  actions: read
  contents: write
  pull-requests: write

jobs:
  comment:
    if: github.event.workflow_run.event == 'pull_request' && contains(fromJSON('["success", "failure"]'), github.event.workflow_run.conclusion)
    runs-on: ubuntu-latest
    timeout-minutes: 10
    concurrency: themeshot-\${{ github.event.workflow_run.head_repository.id }}-\${{ github.event.workflow_run.head_branch }}
    steps:
      # This is the default branch.
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
${installSteps(setup)}
      # If there is none, the comment says so.
      - uses: actions/download-artifact@v8
        continue-on-error: true
        with:
          name: themeshot-changes
          path: \${{ runner.temp }}/themeshot-changes
          run-id: \${{ github.event.workflow_run.id }}
          github-token: \${{ github.token }}
      - name: Push the pictures and write the comment
        run: themeshot comment --from "$RUNNER_TEMP/themeshot-changes"
        env:
          GITHUB_TOKEN: \${{ github.token }}
`;
}
