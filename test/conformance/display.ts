import { spawn } from "node:child_process";
import { text } from "node:stream/consumers";
import { remember } from "../../harness/base/cache/remember.ts";

const shared = new Map();

/** An X server that lives until `stop`, or as long as this process. */
export async function startDisplay(size = "2000x1600") {
  const args = ["-displayfd", "3", "-screen", "0", `${size}x24`, "-dpi", "96", "-nolisten", "tcp", "-noreset"];
  const server = spawn("Xvfb", args, { stdio: ["ignore", "ignore", "ignore", "pipe"] });
  const stop = () => {
    process.off("exit", stop);
    server.kill();
  };
  process.on("exit", stop);
  // Xvfb closes the pipe once it has written the number, and dies if we close it first.
  const number = await text(server.stdio[3]);
  server.unref();
  return { name: `:${number.trim()}`, stop };
}

/** The name of a private X server, which lives as long as this process. */
export async function privateDisplay(size) {
  return (await remember(shared, size, () => startDisplay(size))).name;
}
