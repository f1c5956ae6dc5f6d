import { type ObjectSpec, objectSpec, tag } from "../../../model/object-spec.ts";
import type { Scene, SceneOptions, ThemeFacts } from "../../../model/scene.ts";
import type { WidgetNode } from "./define.ts";

type Toplevel = WidgetNode<"toplevel"> | WidgetNode<"menu">;

/** Widgets, by id, that all ask for the size of the largest. */
export interface SizeGroupOptions {
  readonly widgets: readonly string[];
  /** The default is `horizontal`. */
  readonly mode?: "horizontal" | "vertical" | "both";
}

export function sizeGroup({ widgets, mode = "horizontal" }: SizeGroupOptions): ObjectSpec {
  return objectSpec("GtkSizeGroup", { mode }, [
    tag(
      "widgets",
      {},
      widgets.map((name) => tag("widget", { name })),
    ),
  ]);
}

/** A scene of one window, dialog or menu. Give a function to build it from what the theme defines. */
export function scene(
  root: Toplevel | ((theme: ThemeFacts) => Toplevel),
  { sizeGroups = [], ...options }: SceneOptions & { readonly sizeGroups?: readonly SizeGroupOptions[] } = {},
): Scene {
  const content = (theme: ThemeFacts): ObjectSpec[] => [
    (typeof root === "function" ? root(theme) : root).object,
    ...sizeGroups.map(sizeGroup),
  ];
  return { kind: "themeshot.scene", content, options };
}

/** A scene from a GtkBuilder (Glade) file, whose path is relative to the scene's own file. */
export function builderScene(file: string, options: SceneOptions = {}): Scene {
  return { kind: "themeshot.scene", content: file, options };
}
