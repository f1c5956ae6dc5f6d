import { spawnSync } from "node:child_process";

const RETRY_MS = 3000;

/** Puppeteer drops what a browser on a pipe prints, so it is started once more to hear its complaint. */
function complaint(executable: string, flags: readonly string[]): string {
  const { stderr, error } = spawnSync(executable, ["--headless", ...flags, "--dump-dom", "about:blank"], {
    encoding: "utf8",
    timeout: RETRY_MS,
    killSignal: "SIGKILL",
  });
  return stderr?.trim() || (error?.message ?? "");
}

/** Why a browser did not start, and the cure. */
export function explainLaunchFailure(executable: string, flags: readonly string[], error: unknown): string {
  const said = complaint(executable, flags) || (error instanceof Error ? error.message : String(error));
  const head = `the browser ${executable} did not start`;
  const library = /error while loading shared libraries: ([^:\s]+)/.exec(said)?.[1];
  if (library) {
    return `${head}: ${library} is missing. Install it (on Debian and Ubuntu: apt-get install libnss3 libexpat1), or name another browser with THEMESHOT_BROWSER.`;
  }
  if (/sandbox/i.test(said)) {
    return `${head}: this host forbids its sandbox. Pass --no-sandbox, set "noSandbox: true" in the config, or set THEMESHOT_NO_SANDBOX=1.`;
  }
  return `${head}: ${said.split("\n")[0]}. Name another one with THEMESHOT_BROWSER.`;
}
