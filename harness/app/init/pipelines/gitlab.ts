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
