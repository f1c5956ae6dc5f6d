import type { Interaction, ObjectSpec } from "../../../model/object-spec.ts";
import type { Extras } from "../../../model/render.ts";
import type { SceneOptions } from "../../../model/scene.ts";
import { chooseRoot } from "../../common/builder/root.ts";
import type { SceneObjects } from "../../common/widgets/objects.ts";
import { TreeBuilder } from "../widgets/build.ts";
import type { WidgetContext } from "../widgets/context.ts";
import { interact } from "../widgets/interact.ts";
import type { Widget } from "../widgets/widget.ts";

function flagged(
  objects: SceneObjects<Widget>,
  { hover = [], press = [], focus = [] }: Extras,
): [Widget, Interaction][] {
  const find = (ids: readonly string[]): Widget[] => ids.flatMap((id) => objects.find(id) ?? []);
  const takesFocus = (widget: Widget): boolean => widget.isSensitive && (widget.canFocus || widget.isA("GtkComboBox"));
  const pair = (widgets: Widget[], interaction: Interaction): [Widget, Interaction][] =>
    widgets.map((widget) => [widget, interaction]);
  return [
    ...pair(find(focus).filter(takesFocus).slice(-1), { focused: true }),
    ...pair(find(hover), { state: "prelight" }),
    ...pair(find(press), { state: "active" }),
  ];
}

/** Builds a scene's window and puts its widgets in their states. */
export function buildWindow(
  specs: readonly ObjectSpec[],
  options: SceneOptions,
  extras: Extras,
  environment: Omit<WidgetContext, "objects">,
): Widget {
  const builder = new TreeBuilder(specs, environment);
  const { objects, classes } = builder.context;
  const toplevel = builder.buildToplevel(
    chooseRoot(specs, options.root, (type, ancestor) => classes.isA(type, ancestor)),
  );
  for (const [id, page] of Object.entries(options.pages ?? {})) objects.named(id, "pages").props.set("page", page);
  const states = Object.entries(options.states ?? {}).map(
    ([id, state]) => [objects.named(id, "states"), state] as const,
  );
  interact(toplevel, [...builder.interactions, ...states, ...flagged(objects, extras)]);
  return toplevel;
}
