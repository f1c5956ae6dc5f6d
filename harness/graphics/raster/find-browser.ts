import { accessSync, constants, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { FatalError } from "../../base/diagnostics/fatal.ts";
import { bundledBrowser } from "./bundled-browser.ts";

/** The browsers that themeshot knows, best first: the names that a user may give, and where each system keeps them. */
const BROWSERS = [
  {
    names: ["chrome"],
    commands: ["google-chrome-stable", "google-chrome"],
    mac: "Google Chrome",
    windows: "Google/Chrome/Application/chrome.exe",
  },
  {
    names: [],
    commands: ["chromium", "chromium-browser"],
    mac: "Chromium",
    windows: "Chromium/Application/chrome.exe",
  },
  {
    names: ["edge", "msedge"],
    commands: ["microsoft-edge"],
    mac: "Microsoft Edge",
    windows: "Microsoft/Edge/Application/msedge.exe",
  },
];

type Machine = Pick<NodeJS.Process, "platform" | "env">;

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function onPath(command: string, { platform, env }: Machine): string[] {
  const endings = platform === "win32" ? [".exe", ""] : [""];
  const folders = (env.PATH ?? "").split(platform === "win32" ? ";" : ":").filter(Boolean);
  return folders.flatMap((folder) => endings.map((ending) => join(folder, command + ending)));
}

function usualPlaces({ commands, mac, windows }: (typeof BROWSERS)[number], machine: Machine): string[] {
  if (machine.platform === "darwin") return [`/Applications/${mac}.app/Contents/MacOS/${mac}`];
  if (machine.platform !== "win32") return commands.flatMap((command) => onPath(command, machine));
  const folders = ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].flatMap((name) => machine.env[name] ?? []);
  return folders.map((folder) => join(folder, windows));
}

/** The executable meant by a path, a command, or a browser's short name, which is seldom on the PATH of Windows or macOS. */
export function findNamedBrowser(requested: string, machine: Machine = process): string | undefined {
  if (basename(requested) !== requested) return [resolve(requested)].find(isExecutable);
  const name = requested.toLowerCase().replace(/\.exe$/, "");
  const known = BROWSERS.filter(({ names, commands }) => [...names, ...commands].includes(name));
  return [...onPath(requested, machine), ...known.flatMap((each) => usualPlaces(each, machine))].find(isExecutable);
}

/** The browser that the setting or the environment asks for, if either does. */
function requestedBrowser(setting: string | undefined): string | undefined {
  return setting || process.env.THEMESHOT_BROWSER || process.env.PUPPETEER_EXECUTABLE_PATH || undefined;
}

/** The executables to try, best first. A browser that the user names is the only one. */
export async function findBrowsers(setting: string | undefined): Promise<string[]> {
  const requested = requestedBrowser(setting);
  if (requested) {
    const found = findNamedBrowser(requested);
    if (found) return [found];
    throw new FatalError(
      `the browser "${requested}" is not an executable file; check --browser, the "browser" setting, THEMESHOT_BROWSER and PUPPETEER_EXECUTABLE_PATH`,
    );
  }
  const installed = BROWSERS.flatMap((each) => usualPlaces(each, process)).find(isExecutable);
  const found = [await bundledBrowser(), installed].filter((path) => path !== undefined);
  if (found.length > 0) return found;
  throw new FatalError("no browser found; install Chrome, Chromium or Edge, or name one with THEMESHOT_BROWSER");
}
