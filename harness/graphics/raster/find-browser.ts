import { accessSync, constants, statSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";
import { FatalError } from "../../base/diagnostics/fatal.ts";
import { bundledBrowser } from "./bundled-browser.ts";

const COMMANDS = ["google-chrome-stable", "google-chrome", "chromium", "chromium-browser", "microsoft-edge"];
const MAC_APPLICATIONS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_PROGRAMS = [
  "Google/Chrome/Application/chrome.exe",
  "Chromium/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function onPath(command: string): string[] {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => join(folder, command));
}

function usualPlaces(): string[] {
  if (process.platform === "darwin") {
    return MAC_APPLICATIONS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);
  }
  if (process.platform !== "win32") return COMMANDS.flatMap(onPath);
  const folders = ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].flatMap((name) => process.env[name] ?? []);
  return WINDOWS_PROGRAMS.flatMap((program) => folders.map((folder) => join(folder, program)));
}

/** The browser that the setting or the environment asks for, if either does. */
function requestedBrowser(setting: string | undefined): string | undefined {
  return setting || process.env.THEMESHOT_BROWSER || process.env.PUPPETEER_EXECUTABLE_PATH || undefined;
}

/** The executables to try, best first. A browser that the user names is the only one. */
export async function findBrowsers(setting: string | undefined): Promise<string[]> {
  const requested = requestedBrowser(setting);
  if (requested) {
    const found = (basename(requested) === requested ? onPath(requested) : [resolve(requested)]).find(isExecutable);
    if (found) return [found];
    throw new FatalError(
      `the browser "${requested}" is not an executable file; check --browser, the "browser" setting, THEMESHOT_BROWSER and PUPPETEER_EXECUTABLE_PATH`,
    );
  }
  const found = [await bundledBrowser(), usualPlaces().find(isExecutable)].filter((path) => path !== undefined);
  if (found.length > 0) return found;
  throw new FatalError("no browser found; install Chrome, Chromium or Edge, or name one with THEMESHOT_BROWSER");
}
