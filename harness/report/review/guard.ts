import type { IncomingMessage } from "node:http";

export const LOOPBACK = "127.0.0.1";

/** No other site may frame the page, load its files, or make it load theirs. */
export const SAFETY_HEADERS = {
  "Content-Security-Policy":
    "default-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
} as const;

/**
 * Why a request must be refused, if it must. Any web page can make a browser send requests to the loopback address, and
 * can point a name of its own at it, so both the host and the origin must be ours.
 */
export function refusalOf({ method, headers, socket }: IncomingMessage): string | undefined {
  const { host = "", origin, "sec-fetch-site": site, "sec-fetch-mode": mode } = headers;
  const hosts = [LOOPBACK, "localhost"].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!hosts.includes(host)) return `this server answers only as ${hosts.join(" or ")}`;
  const isOwnOrigin = origin === `http://${host}` || (origin === undefined && method === "GET");
  const isOwnSite = site === undefined || site === "same-origin" || (method === "GET" && mode === "navigate");
  return isOwnOrigin && isOwnSite ? undefined : "this server answers only its own page";
}
