// How many of the installed themes' declarations a shot uses, or are dead with a reason.
import { statusOf } from "../../../harness/analysis/coverage/coverage.ts";
import { measureCoverage } from "../../../harness/runner/coverage.ts";
import { percent } from "../compare.ts";
import { gtkrcOf, installedThemes } from "../gtk.ts";
import { settingsFor } from "../specimen-plan.ts";

const TARGET = 0.98;

export default async function specimenCoverage({ quick }) {
  const rows = [];
  for (const theme of quick ? ["Adwaita", "Arc", "Greybird"] : installedThemes()) {
    const { files } = await measureCoverage(await settingsFor(gtkrcOf(theme)));
    const statuses = [...files.values()].flat().map(statusOf);
    rows.push({ theme, all: statuses.length, unshown: statuses.filter((status) => status === "unshown").length });
  }
  const total = (figure) => rows.reduce((sum, row) => sum + row[figure], 0);
  const faults = rows
    .filter(({ all, unshown }) => unshown > all * (1 - TARGET))
    .map(({ theme, all, unshown }) => `${theme} ${percent(1 - unshown / all)}`);
  const name = `of ${total("all")} declarations in ${rows.length} themes, used or dead`;
  return [{ name, value: 1 - total("unshown") / total("all"), target: TARGET, faults }];
}
