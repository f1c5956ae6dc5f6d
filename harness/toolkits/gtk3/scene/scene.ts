import type { SceneOptions as AnyOptions, Scene } from "../../../model/scene.ts";
import * as shared from "../../common/scene/scene.ts";
import { type State, sharedState, type WidgetNode } from "./define.ts";

export interface SceneOptions
  extends Pick<AnyOptions, "directions" | "backdrop" | "scale" | "classes" | "root" | "pages" | "tolerance"> {
  /** States by widget id. `part` is the one under the pointer, in a widget that has several. */
  readonly states?: Readonly<
    Record<string, { readonly state?: State; readonly part?: string; readonly focused?: boolean }>
  >;
}

function forGtk3({ states = {}, ...options }: SceneOptions): AnyOptions {
  const entries = Object.entries(states).map(([id, { state, ...rest }]) => [
    id,
    { ...rest, state: sharedState(state) },
  ]);
  return { ...options, states: Object.fromEntries(entries), needs: ["css"] };
}

/** A scene of one window, dialog, menu or tooltip. `popovers` lie over the window. */
export function scene(
  root: WidgetNode<"toplevel"> | WidgetNode<"menu">,
  {
    popovers = [],
    sizeGroups = [],
    ...options
  }: SceneOptions & {
    readonly popovers?: readonly WidgetNode<"popover">[];
    readonly sizeGroups?: readonly shared.SizeGroupOptions[];
  } = {},
): Scene {
  const objects = [...[root, ...popovers].map(({ object }) => object), ...sizeGroups.map(shared.sizeGroup)];
  return { kind: "themeshot.scene", content: () => objects, options: forGtk3(options) };
}

/** A scene from a GtkBuilder (Glade) file, whose path is relative to the scene's own file. */
export function builderScene(file: string, options: SceneOptions = {}): Scene {
  return shared.builderScene(file, forGtk3(options));
}
