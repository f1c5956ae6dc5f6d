// A whole theme, with both toolkits and specimens, against its GTK 2 part in the first release.
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../harness/base/files/package.ts";
import { timeCommand } from "./command.ts";
import { median, peakMemory, ratio, repeated } from "./figures.ts";
import { temporaryFolder } from "./folder.ts";

const RELEASE = "126a00f";
/** Each has a gtk-dark.css too. Greybird is drawn mostly by CSS, and Arc with many images. */
const THEMES = ["Greybird", "Arc"];

function buildRelease() {
  const home = temporaryFolder();
  const run = (command, args, cwd = home) =>
    execFileSync(command, args, { cwd, stdio: ["ignore", "ignore", "inherit"] });
  run("git", ["archive", "--output", join(home, "source.tar"), RELEASE], PACKAGE_ROOT);
  run("tar", ["-xf", "source.tar"]);
  run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline"]);
  run(process.execPath, ["scripts/build.js"]);
  return home;
}

function copyOf(theme) {
  const cwd = join(temporaryFolder(), theme);
  cpSync(join("/usr/share/themes", theme), cwd, { recursive: true, dereference: true });
  return cwd;
}

async function measure(home, theme) {
  // Compiling the gallery happens once on a machine, and is not timed.
  await timeCommand(["update", "--filter", "*/dialog"], { home, cwd: copyOf(theme) });
  const options = { home, cwd: copyOf(theme) };
  const update = await timeCommand(["update"], options);
  return { update, unchanged: median(await repeated(() => timeCommand(["test"], options))) };
}

export async function againstRelease({ quick }) {
  const release = buildRelease();
  const figures = [];
  for (const theme of quick ? THEMES.slice(0, 1) : THEMES) {
    const [then, now] = [await measure(release, theme), await measure(PACKAGE_ROOT, theme)];
    const processor = ({ update }) => update.nodeCpu + update.browserCpu;
    figures.push(
      ratio(
        `${theme}: update, ${now.update.shots} shots against ${then.update.shots}`,
        now.update.seconds,
        then.update.seconds,
        5,
      ),
      ratio("  in processor time", processor(now), processor(then)),
      ratio(`${theme}: test, unchanged`, now.unchanged, then.unchanged, 2),
      peakMemory(theme, now.update),
    );
  }
  return figures;
}
