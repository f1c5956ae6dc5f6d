import { spawn } from "node:child_process";
import { once } from "node:events";

let display: Promise<string> | undefined;

async function start() {
  const args = ["-displayfd", "3", "-screen", "0", "2000x1600x24", "-dpi", "96", "-nolisten", "tcp", "-noreset"];
  const server = spawn("Xvfb", args, { stdio: ["ignore", "ignore", "ignore", "pipe"] });
  process.once("exit", () => server.kill());
  const [number] = await once(server.stdio[3], "data");
  server.stdio[3].destroy();
  server.unref();
  return `:${String(number).trim()}`;
}

/** The name of a private X server, which lives as long as this process. */
export function privateDisplay() {
  display ??= start();
  return display;
}
