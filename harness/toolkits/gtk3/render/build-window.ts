import type { Interaction, ObjectSpec } from "../../../model/object-spec.ts";
import type { Extras } from "../../../model/render.ts";
import type { SceneOptions } from "../../../model/scene.ts";
import { chooseRoot } from "../../common/builder/root.ts";
import { type Environment, TreeBuilder } from "../widgets/build.ts";
import { interact } from "../widgets/interact.ts";
import type { Widget } from "../widgets/widget.ts";
import type { Window } from "../widgets/windows/window.ts";

function flagged(
  find: (id: string) => Widget | undefined,
  { hover = [], press = [], focus = [] }: Extras,
): [Widget, Interaction][] {
  const pair = (ids: readonly string[], interaction: Interaction): [Widget, Interaction][] =>
    ids.flatMap((id) => find(id) ?? []).map((widget) => [widget, interaction]);
  const focusing = pair(focus, { focused: true });
  const taker = focusing.findLast(([widget]) => widget.isSensitive && (widget.canFocus || widget.isA("GtkComboBox")));
  return [
    ...(taker ? [taker] : focusing.slice(-1)),
    ...pair(hover, { state: "prelight" }),
    ...pair(press, { state: "active" }),
  ];
}

/** Builds a scene's window, puts its widgets in their states and lays them out. */
export function buildWindow(
  specs: readonly ObjectSpec[],
  options: SceneOptions,
  extras: Extras,
  environment: Environment,
): Window {
  const builder = new TreeBuilder(specs, environment);
  const { objects, classes } = builder.context;
  const window = builder.buildToplevel(
    chooseRoot(specs, options.root, (type, ancestor) => classes.isA(type, ancestor)),
  );
  for (const [id, page] of Object.entries(options.pages ?? {})) objects.named(id, "pages").props.set("page", page);
  const states = Object.entries(options.states ?? {}).map(
    ([id, state]) => [objects.named(id, "states"), state] as const,
  );
  interact(
    window,
    [...builder.interactions, ...states, ...flagged((id) => objects.find(id), extras)],
    options.backdrop ?? false,
  );
  return window;
}
