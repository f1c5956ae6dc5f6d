import type { ChildProcess } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Browser, JSHandle } from "puppeteer-core";
import { FatalError } from "../../base/diagnostics/fatal.ts";
import { onExit } from "../../base/files/on-exit.ts";
import { findBrowsers } from "./find-browser.ts";
import { type FrameResult, type PageImage, pageScript } from "./page-script.ts";

export interface BrowserOptions {
  /** The executable, as a path or a command's name. */
  readonly browser?: string | undefined;
  /** For hosts that forbid Chromium's sandbox. It is always off for root, whom Chromium refuses otherwise. */
  readonly noSandbox?: boolean | undefined;
}

/** A running browser with one page that draws pictures. */
export interface DrawingBrowser {
  readonly version: string;
  draw(images: readonly PageImage[]): Promise<FrameResult[][]>;
  /** Ends every process of the browser, whatever state it is in. */
  stop(): Promise<void>;
}

const START_TIMEOUT_MS = 60_000;

const FLAGS = [
  "--disable-gpu",
  "--disable-software-rasterizer",
  "--force-color-profile=srgb",
  "--disable-skia-runtime-opts", // Otherwise the rounding of blends depends on the processor.
  "--js-flags=--heap-growing-percent=30", // Otherwise most of a gigabyte of old documents piles up between collections.
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-domain-reliability",
  "--no-pings",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND",
];

function sandboxFlags({ noSandbox }: BrowserOptions): string[] {
  const off = noSandbox || process.env.THEMESHOT_NO_SANDBOX === "1" || process.getuid?.() === 0;
  return off ? ["--no-sandbox", "--no-zygote"] : [];
}

function killGroup(pid: number | undefined): void {
  try {
    if (pid) process.kill(process.platform === "win32" ? pid : -pid, "SIGKILL");
  } catch {
    // It has already gone.
  }
}

/** An idle browser must not keep this process alive. While it draws, the rasterizer's deadline does. */
function release(child: ChildProcess | null): void {
  child?.unref();
  for (const pipe of child?.stdio ?? []) if (pipe instanceof Socket) pipe.unref();
}

async function openPage(browser: Browser, script: string): Promise<Pick<DrawingBrowser, "version" | "draw">> {
  const page = (await browser.pages())[0] ?? (await browser.newPage());
  const crashed = new Set<(error: Error) => void>();
  page.on("error", (error) => {
    for (const reject of crashed) reject(error);
  });
  const [version, handle] = await Promise.all([browser.version(), page.evaluateHandle(script)]);
  const draw: DrawingBrowser["draw"] = (images) =>
    new Promise((resolve, reject) => {
      crashed.add(reject);
      (handle as JSHandle<DrawingBrowser["draw"]>)
        .evaluate((drawBatch, batch) => drawBatch(batch), images)
        .then(resolve, reject)
        .finally(() => crashed.delete(reject));
    });
  return { version: version.replace(/^Headless/, ""), draw };
}

/** The browser talks over a pipe and quits when that closes, so it does not outlive even a SIGKILL of this process. */
async function launch(executablePath: string, flags: readonly string[], script: string): Promise<DrawingBrowser> {
  const { default: puppeteer } = await import("puppeteer-core");
  const profile = mkdtempSync(join(tmpdir(), "themeshot-browser-"));
  let browser: Browser | undefined;
  const cleanUp = onExit(() => {
    killGroup(browser?.process()?.pid);
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  });
  const stop = async (): Promise<void> => {
    const child = browser?.process();
    const running = child?.exitCode === null && child.signalCode === null;
    const ended = running ? new Promise((resolve) => child.once("exit", resolve)) : undefined;
    child?.ref();
    cleanUp();
    await ended;
  };
  try {
    browser = await puppeteer.launch({
      executablePath,
      args: [...FLAGS, ...flags],
      headless: true,
      pipe: true,
      userDataDir: profile,
      defaultViewport: null,
      networkEnabled: false,
      timeout: START_TIMEOUT_MS,
      protocolTimeout: START_TIMEOUT_MS,
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
    const page = await openPage(browser, script);
    release(browser.process());
    return { ...page, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** Starts the first browser that works. */
export async function startBrowser(options: BrowserOptions): Promise<DrawingBrowser> {
  const flags = sandboxFlags(options);
  const script = pageScript();
  const failures: string[] = [];
  for (const executable of await findBrowsers(options.browser)) {
    try {
      return await launch(executable, flags, script);
    } catch (error) {
      const { explainLaunchFailure } = await import("./launch-failure.ts");
      failures.push(explainLaunchFailure(executable, flags, error));
    }
  }
  throw new FatalError(failures.join(" "));
}
