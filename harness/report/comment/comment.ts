// The results are a stranger's, and this code holds a token that can write. So it takes only their checked JSON and their
// decoded pixels, writes the text and the pictures itself, and asks GitHub which pull request they belong to.
import { describeCause } from "../../analysis/blame/cause.ts";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { Output } from "../../runner/results/output.ts";
import { causePictureFile } from "../../runner/results/report-files.ts";
import { hasFailed, type Results } from "../../runner/results/results.ts";
import { code, formatSummary } from "../markdown.ts";
import { causePictures } from "../pictures/cause-pictures.ts";
import { GithubApi } from "./github-api.ts";
import { pushPictures } from "./picture-branch.ts";
import type { Job } from "./workflow-run.ts";

const MOST_PICTURES = 10;

interface Changes {
  readonly output: Output;
  readonly results: Results;
}

/** The results, or why there are none. */
function readChanges(folder: string): Changes | string {
  try {
    const output = new Output(folder);
    return { output, results: output.readResults() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message;
  }
}

/** Pushes the causes' pictures, and returns the Markdown that shows them. */
function publishPictures(job: Job, pullRequest: number, { results, output }: Changes): string[] {
  const pictures = causePictures(results, output, MOST_PICTURES);
  if (pictures.length === 0) return [];
  const folder = `pr-${pullRequest}`;
  const commit = pushPictures(
    job,
    folder,
    pictures.map(({ rank, png }) => [causePictureFile(rank), png]),
  );
  return pictures.flatMap(({ cause, rank, shot }) => [
    `${code(describeCause(cause))} in ${code(shot)}, before and after:`,
    "",
    `![Before and after](${job.home}/blob/${commit}/${folder}/${causePictureFile(rank)}?raw=true)`,
    "",
  ]);
}

function footer({ home, run }: Job, report: string | undefined): string {
  const outcome = run.conclusion === "success" ? "passed" : "**failed**";
  const check = `[The check](${home}/actions/runs/${run.id}) of ${run.head_sha} ${outcome}.`;
  return report ? `**[See all the pictures](${report})** · ${check}` : check;
}

/** Keeps one comment on the run's pull request up to date with the results in `folder`. Returns what it did. */
export async function updateComment(job: Job, folder: string): Promise<string> {
  const api = new GithubApi(job);
  const [pullRequest, ...others] = await api.findPullRequests();
  if (pullRequest === undefined)
    return `No open pull request ends at ${job.run.head_sha}, so there is nothing to comment on.`;
  if (others.length > 0)
    return `Several pull requests end at ${job.run.head_sha}, and the run does not say which it tested.`;
  const [existing, changes] = [await api.findComment(pullRequest), readChanges(folder)];
  if (typeof changes === "string") {
    // An earlier commit's pictures must not pass for this one's.
    const text = `### ⚠️ themeshot could not compare this commit with its base\n\n${footer(job, undefined)}`;
    await api.writeComment(pullRequest, existing, text);
    return `Said in #${pullRequest} that there are no results: ${changes}`;
  }
  if (existing === undefined && !hasFailed(changes.results))
    return `#${pullRequest} changes no picture, and needs no comment.`;
  const summary = formatSummary(changes.results, publishPictures(job, pullRequest, changes));
  await api.writeComment(pullRequest, existing, `${summary}\n${footer(job, await api.findReport())}`);
  return `${existing === undefined ? "Wrote a" : "Updated the"} comment in #${pullRequest}.`;
}
