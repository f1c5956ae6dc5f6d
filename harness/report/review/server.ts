import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import type { Accepted } from "../../runner/results/accept.ts";
import { formatPage } from "../html.ts";
import { LOOPBACK, refusalOf, SAFETY_HEADERS } from "./guard.ts";
import type { Review } from "./review.ts";
import { json, pathOf, plain, type Reply, readAcceptRequest, shotFile } from "./routes.ts";

const NEWS = "data: news\n\n";

/** Serves the report with Accept buttons. The page is always made here: an artifact's own could hold any script. */
export class ReviewServer {
  readonly #http = createServer((request, response) => void this.#handle(request, response));
  readonly #pages = new Set<ServerResponse>();
  readonly #onAccept: (accepted: Accepted) => void;
  #review: Review;
  #problem: string | undefined;

  constructor(review: Review, onAccept: (accepted: Accepted) => void) {
    this.#review = review;
    this.#onAccept = onAccept;
  }

  /** Returns the page's address. Port 0 is any that is free. */
  async listen(port: number): Promise<string> {
    await once(this.#http.listen(port, LOOPBACK), "listening").catch(({ code, message }: NodeJS.ErrnoException) => {
      throw new InputError(`cannot listen on port ${port}: ${code === "EADDRINUSE" ? "it is in use" : message}`);
    });
    return `http://${LOOPBACK}:${(this.#http.address() as AddressInfo).port}/`;
  }

  close(): void {
    this.#http.close();
    this.#http.closeAllConnections();
  }

  show(review: Review): void {
    this.#review = review;
    this.#problem = undefined;
    this.#tellPages();
  }

  showProblem(problem: string): void {
    this.#problem = problem;
    this.#tellPages();
  }

  #tellPages(): void {
    for (const page of this.#pages) page.write(NEWS);
  }

  async #handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const refusal = refusalOf(request);
    if (!refusal && request.method === "GET" && request.url === "/events") return this.#subscribe(response);
    const {
      status = 200,
      type,
      body,
    } = refusal
      ? plain(403, refusal)
      : await this.#reply(request).catch((error: Error) =>
          plain(error instanceof InputError ? 400 : 500, error.message),
        );
    response.writeHead(status, { ...SAFETY_HEADERS, "Content-Type": type }).end(body);
  }

  /** A page that connects is told at once, since it may have missed something on its way. */
  #subscribe(response: ServerResponse): void {
    response.writeHead(200, { ...SAFETY_HEADERS, "Content-Type": "text/event-stream" }).write(NEWS);
    this.#pages.add(response);
    response.on("close", () => this.#pages.delete(response));
  }

  async #reply(request: IncomingMessage): Promise<Reply> {
    const path = pathOf(request);
    if (request.method === "POST" && path === "/accept") return this.#accept(request);
    if (request.method !== "GET") return plain(405, "only GET is allowed here");
    if (path === "/data") return json(this.#review.pageData(this.#problem));
    if (path !== "/" && path !== "/index.html") return shotFile(this.#review, path);
    return { type: "text/html; charset=utf-8", body: formatPage(this.#review.pageData(this.#problem)) };
  }

  async #accept(request: IncomingMessage): Promise<Reply> {
    const asked = await readAcceptRequest(request);
    const accepted = await this.#review.accept(asked);
    this.#onAccept(accepted);
    this.#tellPages();
    if (accepted.kept.length === asked.shots.length) {
      return plain(409, "only a full run without errors can remove an obsolete baseline");
    }
    return json(this.#review.pageData(this.#problem));
  }
}
