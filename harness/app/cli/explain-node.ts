// `explain` for GTK 3.
import { type Diagnostic, InputError } from "../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../base/diagnostics/suggest.ts";
import type { Explanation } from "../../model/explanation.ts";
import type { LoadedScene } from "../../model/scene.ts";
import { nodeAtPath } from "../../toolkits/gtk3/css/node-path.ts";
import { explainNode } from "../../toolkits/gtk3/explain/explain.ts";
import { findNode, findWidgetNode } from "../../toolkits/gtk3/explain/subject.ts";
import { filesFor, gtk3Source } from "../../toolkits/gtk3/source.ts";
import { loadTheme } from "../../toolkits/gtk3/theme/theme.ts";
import { gtk3 } from "../../toolkits/gtk3/toolkit.ts";
import { nodeNameOf, PARENTS } from "../../toolkits/gtk3/widgets/class-table.ts";
import type { ExplainFlags } from "./explain-action.ts";
import type { ChosenTheme } from "./one-theme.ts";

export interface Answer {
  readonly explanation: Explanation;
  readonly diagnostics: readonly Diagnostic[];
}

/** With just a class, its node stands alone in a window. */
function pathOf({ node, path, type }: ExplainFlags): string {
  const given = node ?? path;
  if (given !== undefined) return given;
  if (type === undefined) throw new InputError('name a node: give a scene, or a path such as --node "window button"');
  const name = nodeNameOf(type);
  if (name === undefined) throw new InputError(`there is no class "${type}"${didYouMean(type, PARENTS.keys())}`);
  return name === "window" ? "window.background" : `window.background ${name}`;
}

export async function answerForNode(
  { source, setup }: ChosenTheme,
  scene: LoadedScene | undefined,
  flags: ExplainFlags,
): Promise<Answer> {
  if (flags.key ?? flags.stock ?? flags.classPath) {
    throw new InputError("--key, --stock and --class-path are for GTK 2; name a node of GTK 3 with --node");
  }
  const direction = flags.rtl ? "rtl" : "ltr";
  if (!scene) {
    const files = gtk3Source(source);
    const theme = loadTheme(files, filesFor(files, setup));
    const explanation = explainNode(theme, { node: nodeAtPath(pathOf(flags), direction), values: flags.value });
    return { explanation, diagnostics: theme.diagnostics };
  }
  const renderer = await gtk3.createRenderer(setup);
  const shot = await renderer.render(source, scene, { direction, backdrop: flags.backdrop });
  const { window, styles, theme, diagnostics } = shot;
  const widget = flags.widget === undefined ? undefined : findWidgetNode(window, flags.widget);
  const node = widget && flags.node === undefined ? widget : findNode(widget ?? window.node, flags.node);
  const question = { node, scale: window.context.scale, reads: styles.readsOf(node), values: flags.value };
  return { explanation: explainNode(theme, question), diagnostics };
}
