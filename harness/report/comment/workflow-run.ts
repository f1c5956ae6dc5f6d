import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { readOrNothing } from "../../base/files/fingerprints.ts";
import { describeMismatch, mismatch, TEXT, wholeFrom, withFields } from "../../base/shape.ts";

/** The run that has just ended, as GitHub's event tells of it. */
export interface WorkflowRun {
  readonly id: number;
  readonly conclusion: string;
  readonly head_sha: string;
  readonly head_branch: string;
  readonly head_repository: { readonly full_name: string };
}

/** What GitHub Actions tells a job. Nothing in it comes from an artifact. */
export interface Job {
  readonly run: WorkflowRun;
  readonly token: string;
  /** The repository's addresses. */
  readonly api: string;
  readonly home: string;
}

const RUN_FIELDS = {
  id: wholeFrom(1),
  conclusion: TEXT,
  head_sha: TEXT,
  head_branch: TEXT,
  head_repository: withFields({ full_name: TEXT }, ["full_name"]),
};
const EVENT = withFields({ workflow_run: withFields(RUN_FIELDS, Object.keys(RUN_FIELDS)) }, ["workflow_run"]);
const PLACE = "`themeshot comment` runs in the workflow that `themeshot init --comment` writes";

export function readJob(env: NodeJS.ProcessEnv): Job {
  const variable = (name: string): string => {
    if (env[name]) return env[name];
    throw new InputError(`${name} is not set; ${PLACE}`);
  };
  const event = JSON.parse(readOrNothing(variable("GITHUB_EVENT_PATH"))?.toString() ?? "{}");
  const wrong = mismatch(EVENT, event);
  if (wrong) throw new InputError(`${describeMismatch(wrong, "the event")}; ${PLACE}`);
  const repository = variable("GITHUB_REPOSITORY");
  return {
    run: event.workflow_run,
    token: variable("GITHUB_TOKEN"),
    api: `${variable("GITHUB_API_URL")}/repos/${repository}`,
    home: `${variable("GITHUB_SERVER_URL")}/${repository}`,
  };
}
