// Obsolete baselines do not fail a run. But a build that no longer installs a theme, or a theme that has lost its gtk.css,
// leaves nothing else to fail. What the first release could check, without a build or a toolkit's `kind`, still passes.
import { type Diagnostic, InputError } from "../../base/diagnostics/diagnostic.ts";
import { LOST_THEME } from "../../model/lint.ts";
import { toolkitNamed } from "../../model/toolkit.ts";
import { nameFilter } from "../plan/names.ts";
import { ownerOf } from "../plan/theme-files.ts";
import { findThemes, type NamedTheme, toolkitsOf } from "../plan/themes.ts";
import type { ShotResult } from "../results/results.ts";
import { atRevision, type Revision } from "../revision/revision.ts";
import type { Settings } from "../settings.ts";

/** A shot that could be taken before. */
export type FormerShot = Pick<ShotResult, "name" | "theme" | "toolkit">;

/** One for each toolkit of each theme in the revision's build. Its name has no scene, and so a filter may miss it. */
export function builtAtRevision(settings: Settings, revision: Revision): FormerShot[] {
  const { root, cwd, host } = settings;
  if (!revision.builds) return [];
  const moved = { root: atRevision(revision, root), cwd: atRevision(revision, cwd), built: revision.builds.earlier };
  try {
    return findThemes({ ...settings, ...moved }).flatMap((theme) =>
      toolkitsOf(theme, host.toolkits).map(({ name, scenePrefix = "" }) => ({
        name: `${theme.name}/${scenePrefix}`,
        theme: theme.name,
        toolkit: name,
      })),
    );
  } catch (error) {
    if (error instanceof InputError) return []; // The themes that are asked for are newer than the revision.
    throw error;
  }
}

/** One error for each theme, or each toolkit's part of one, that is gone although this run was asked to check it. */
export function findLostThemes(
  former: readonly FormerShot[],
  themes: readonly NamedTheme[],
  { built, filter, flags, host: { toolkits }, lint }: Settings,
): Diagnostic[] {
  const severity = lint[LOST_THEME] ?? "error";
  // A file that is given as the theme leaves out its other parts on purpose. The first shard speaks for all.
  const isNarrowed = flags.theme?.some((theme) => ownerOf(theme, toolkits)) || (flags.shard?.index ?? 1) > 1;
  if (severity === "off" || isNarrowed) return [];
  const filters = filter.map(nameFilter);
  const asked = former.filter(({ name }) => filters.length === 0 || filters.some((matches) => matches(name)));
  const losses = asked.flatMap(({ theme: name, toolkit: toolkitName = "" }) => {
    const theme = themes.find((each) => each.name.toLowerCase() === name.toLowerCase());
    if (!theme) return built && !flags.theme ? `the build no longer gives the theme "${name}"` : [];
    const toolkit = toolkitNamed(toolkits, toolkitName);
    const isLost = (built || toolkit.kind) && !toolkitsOf(theme, toolkits).includes(toolkit);
    return isLost ? `the theme "${name}" no longer has its ${toolkit.name} part` : [];
  });
  const cure = flags.against === undefined ? "; if that is meant, `themeshot update` removes its baselines" : "";
  return [...new Set(losses)].map((loss) => ({ rule: LOST_THEME, severity, message: loss + cure }));
}
