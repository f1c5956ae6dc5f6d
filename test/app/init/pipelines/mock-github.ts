import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { folderWith } from "../../../support/render.ts";

const REPOSITORY = "owner/theme";

/** A bare repository, and on the loopback address the part of GitHub's API that the comment uses. */
export class MockGithub {
  token = "mock-token";
  pullRequests = [];
  comments = [];
  #artifacts = [];
  #folder = folderWith();
  #server = createServer(async (request, response) => {
    const body = (await request.toArray()).join("");
    const isKnown = request.headers.authorization === `Bearer ${this.token}`;
    const answer =
      isKnown && this.#answer(request.method, new URL(request.url, "http://mock"), body && JSON.parse(body));
    response.writeHead(answer ? 200 : isKnown ? 404 : 401).end(JSON.stringify(answer || { message: "refused" }));
  });

  home = `${pathToFileURL(this.#folder)}/${REPOSITORY}`;
  remote = `${this.home}.git`;

  async start() {
    this.git("init", "--bare", join(this.#folder, `${REPOSITORY}.git`));
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    return this;
  }

  stop() {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  get variables() {
    return {
      GITHUB_API_URL: `http://127.0.0.1:${this.#server.address().port}`,
      GITHUB_SERVER_URL: pathToFileURL(this.#folder).href,
      GITHUB_REPOSITORY: REPOSITORY,
    };
  }

  git(...args) {
    return execFileSync("git", ["--git-dir", join(this.#folder, `${REPOSITORY}.git`), ...args], { stdio: "pipe" });
  }

  addArtifact(run, name, path) {
    const id = this.#artifacts.push({ id: this.#artifacts.length + 1, run, name, path });
    return `${this.home}/actions/runs/${run}/artifacts/${id}`;
  }

  artifact(run, name) {
    return this.#artifacts.find((each) => each.run === run && each.name === name);
  }

  #answer(method, { pathname, searchParams: query }, body) {
    const number = Number(/\/(\d+)/.exec(pathname)?.[1]);
    switch (`${method} ${pathname.replace(`/repos/${REPOSITORY}/`, "").replace(/\d+/, "N")}`) {
      case "GET pulls":
        return this.pullRequests.filter(({ head }) => head.label === query.get("head"));
      case "GET actions/runs/N/artifacts":
        return { artifacts: [this.artifact(number, query.get("name")) ?? []].flat() };
      case "GET issues/N/comments": {
        const [size, page] = ["per_page", "page"].map((name) => Number(query.get(name)));
        return this.comments.filter(({ issue }) => issue === number).slice(size * (page - 1), size * page);
      }
      case "POST issues/N/comments":
        return { id: this.addComment(number, "github-actions[bot]", body.body) };
      case "PATCH issues/comments/N":
        return Object.assign(this.comments[number - 1], body);
    }
  }

  addComment(issue, login, body) {
    return this.comments.push({ id: this.comments.length + 1, issue, user: { login }, body });
  }
}
