import type { IncomingMessage } from "node:http";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { describeMismatch, listOf, mismatch, TEXT, withFields } from "../../base/shape.ts";
import { SHOT_NAME } from "../../runner/baselines/shot-folder.ts";
import type { PictureKind } from "../../runner/results/results.ts";
import type { AcceptRequest } from "../page-data.ts";
import type { Review } from "./review.ts";

export interface Reply {
  readonly status?: number;
  readonly type: string;
  readonly body: string | Buffer;
}

const BODY_BYTES = 16 * 1024 * 1024;
const ACCEPT_REQUEST = withFields({ run: TEXT, shots: listOf(TEXT) }, ["run", "shots"]);

/** The only files that are served, each found by a shot's name. */
const FILES: readonly (readonly [
  RegExp,
  string,
  (review: Review, name: string, kind: string) => Reply["body"] | undefined,
])[] = [
  [
    /^\/shots\/(.+)\.(expected|actual|diff)\.png$/,
    "image/png",
    (review, name, kind) => review.output.picture(name, kind as PictureKind),
  ],
  [/^\/shots\/(.+)\.widgets\.js$/, "text/javascript; charset=utf-8", (review, name) => review.output.map(name)],
  [/^\/baselines\/(.+)\.png$/, "image/png", (review, name) => review.baseline(name)],
];

export function plain(status: number, body: string): Reply {
  return { status, type: "text/plain; charset=utf-8", body };
}

export function json(value: unknown): Reply {
  return { type: "application/json", body: JSON.stringify(value) };
}

export function pathOf({ url = "" }: IncomingMessage): string {
  try {
    return decodeURIComponent(url.replace(/\?.*/, ""));
  } catch {
    throw new InputError("the address is not valid");
  }
}

export function shotFile(review: Review, path: string): Reply {
  for (const [pattern, type, read] of FILES) {
    const [, name = "", kind = ""] = pattern.exec(path) ?? [];
    const body = SHOT_NAME.test(name) ? read(review, name, kind) : undefined;
    if (body !== undefined) return { type, body };
  }
  return plain(404, "there is no such file");
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of request) {
    bytes += chunk.length;
    if (bytes > BODY_BYTES) throw new InputError(`the request has more than ${BODY_BYTES} bytes`);
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new InputError("the request is not valid JSON");
  }
}

export async function readAcceptRequest(request: IncomingMessage): Promise<AcceptRequest> {
  const parsed = await readJson(request);
  const wrong = mismatch(ACCEPT_REQUEST, parsed);
  if (wrong) throw new InputError(describeMismatch(wrong, "the request"));
  return parsed as AcceptRequest;
}
