import { spawn } from "node:child_process";
import { text } from "node:stream/consumers";

let display: Promise<string> | undefined;

async function start() {
  const args = ["-displayfd", "3", "-screen", "0", "2000x1600x24", "-dpi", "96", "-nolisten", "tcp", "-noreset"];
  const server = spawn("Xvfb", args, { stdio: ["ignore", "ignore", "ignore", "pipe"] });
  process.once("exit", () => server.kill());
  // Xvfb closes the pipe once it has written the number, and dies if we close it first.
  const number = await text(server.stdio[3]);
  server.unref();
  return `:${number.trim()}`;
}

/** The name of a private X server, which lives as long as this process. */
export function privateDisplay() {
  display ??= start();
  return display;
}
