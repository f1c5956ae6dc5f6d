import type { Scene, SceneOptions, ThemeFacts } from "../scene.ts";
import type { WidgetNode } from "./define.ts";

type Toplevel = WidgetNode<"toplevel"> | WidgetNode<"menu">;

/** A scene of one window, dialog or menu. Give a function to build it from what the theme defines. */
export function scene(root: Toplevel | ((theme: ThemeFacts) => Toplevel), options: SceneOptions = {}): Scene {
  const content = (theme: ThemeFacts) => [(typeof root === "function" ? root(theme) : root).object];
  return { kind: "themeshot.scene", content, options };
}

/** A scene from a GtkBuilder (Glade) file, whose path is relative to the scene's own file. */
export function builderScene(file: string, options: SceneOptions = {}): Scene {
  return { kind: "themeshot.scene", content: file, options };
}
