import { BUILD_TOOLS_HINT, type PipelineSetup, shellWord } from "./setup.ts";

function job(setup: PipelineSetup, stage: string): string {
  const enter = setup.folder === "." ? "" : `\n      cd ${shellWord(setup.folder)}`;
  return `# The job has no rules, so it joins the pipelines that your other jobs are in. A rule for merge requests here alone would
# start a pipeline with only this job, whose success would let a failing build merge.
themeshot:
  stage: ${stage}
  needs: []
  image: node:24-bookworm
  variables:
    GIT_DEPTH: "0"
    GIT_SUBMODULE_STRATEGY: recursive
  before_script:
    # ${BUILD_TOOLS_HINT}
    - apt-get update -qq && apt-get install -y -qq libnss3 git-lfs
    - |
      ${setup.install}${enter}
  script:
    # What the branch changes, whether or not its baselines are up to date. This never fails the job.
    - |
      if [ "$CI_COMMIT_REF_NAME" != "$CI_DEFAULT_BRANCH" ] || [ -n "$CI_MERGE_REQUEST_DIFF_BASE_SHA" ]; then
        base=\${CI_MERGE_REQUEST_DIFF_BASE_SHA:-$(git fetch -q origin "$CI_DEFAULT_BRANCH" && git merge-base HEAD FETCH_HEAD)} &&
          themeshot test --against "$base" --out "$CI_PROJECT_DIR/themeshot-results/changes" || true
      fi
    - themeshot test --out "$CI_PROJECT_DIR/themeshot-results"
  artifacts:
    when: always
    expose_as: themeshot report
    paths:
      - themeshot-results/
    reports:
      junit: themeshot-results/junit.xml
`;
}

/** For a pipeline to include, whatever its stages are: every one has `.post`. With `needs: []` the job still starts at once. */
export function gitlabJob(setup: PipelineSetup): string {
  return job(setup, ".post");
}

/** A whole `.gitlab-ci.yml`. GitLab starts no pipeline whose only job is in `.post`. */
export function gitlabPipeline(setup: PipelineSetup): string {
  return `stages: [themeshot, build, test, deploy]\n\n${job(setup, "themeshot")}`;
}
