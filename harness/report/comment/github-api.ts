import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { REPORT_FILES } from "../../runner/results/report-files.ts";
import type { Job } from "./workflow-run.ts";

interface PullRequest {
  readonly number: number;
  readonly head: { readonly sha: string; readonly repo: { readonly full_name: string } | null };
}

interface Comment {
  readonly id: number;
  readonly body?: string;
  readonly user: { readonly login: string } | null;
}

/** Our comment starts with this. Anybody can write it, so the author counts too. */
const MARK = "<!-- themeshot -->";
const AUTHOR = "github-actions[bot]";
const PAGE_SIZE = 100;

/** The few calls of GitHub's REST API that the comment needs. */
export class GithubApi {
  readonly #job: Job;

  constructor(job: Job) {
    this.#job = job;
  }

  /** The open pull requests whose last commit the run has tested. The event itself names none from a fork. */
  async findPullRequests(): Promise<number[]> {
    const { head_sha: sha, head_branch: branch, head_repository: source } = this.#job.run;
    const query = new URLSearchParams({ state: "open", head: `${source.full_name.split("/")[0]}:${branch}` });
    const open = await this.#call<PullRequest[]>("GET", `pulls?${query}`);
    const tested = open.filter(({ head }) => head.sha === sha && head.repo?.full_name === source.full_name);
    return tested.map(({ number }) => number);
  }

  /** The address of the run's report.html. */
  async findReport(): Promise<string | undefined> {
    const path = `actions/runs/${this.#job.run.id}/artifacts`;
    const { artifacts } = await this.#call<{ artifacts: { id: number }[] }>(
      "GET",
      `${path}?name=${REPORT_FILES.singlePage}`,
    );
    // Each attempt of a run has its own.
    return artifacts.length > 0 ? `${this.#job.home}/${path}/${Math.max(...artifacts.map(({ id }) => id))}` : undefined;
  }

  async findComment(pullRequest: number): Promise<number | undefined> {
    for (let page = 1; ; page++) {
      const comments = await this.#call<Comment[]>(
        "GET",
        `issues/${pullRequest}/comments?per_page=${PAGE_SIZE}&page=${page}`,
      );
      const ours = comments.find(({ user, body }) => user?.login === AUTHOR && body?.startsWith(MARK));
      if (ours || comments.length < PAGE_SIZE) return ours?.id;
    }
  }

  async writeComment(pullRequest: number, existing: number | undefined, text: string): Promise<void> {
    const content = { body: `${MARK}\n${text}` };
    if (existing === undefined) await this.#call("POST", `issues/${pullRequest}/comments`, content);
    else await this.#call("PATCH", `issues/comments/${existing}`, content);
  }

  async #call<T>(method: string, path: string, content?: object): Promise<T> {
    const headers = {
      Accept: "application/vnd.github+json",
      Authorization: `Bearer ${this.#job.token}`,
      "Content-Type": "application/json",
    };
    const request = { method, headers, body: content && JSON.stringify(content) };
    const response = await fetch(`${this.#job.api}/${path}`, request).catch((error: Error) => {
      throw new InputError(`cannot reach ${this.#job.api}: ${error.cause ?? error}`);
    });
    if (response.ok) return (await response.json()) as T;
    throw new InputError(`GitHub answered ${method} ${path} with ${response.status}: ${await response.text()}`);
  }
}
