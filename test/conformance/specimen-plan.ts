import { resolveSettings } from "../../harness/app/settings.ts";
import { planRun } from "../../harness/runner/plan/plan.ts";
import { folderWith } from "../support/render.ts";

/** The settings of a project that has nothing but this gtkrc, and so takes the gallery and specimens. */
export function settingsFor(gtkrc, cwd = folderWith({})) {
  return resolveSettings({ cwd, theme: [gtkrc] });
}

/** The texts of a theme's specimens. */
export async function specimensOf(gtkrc) {
  const { shots } = await planRun(await settingsFor(gtkrc));
  return shots.flatMap(({ scene }) => scene.sheet?.drawn ?? []);
}
