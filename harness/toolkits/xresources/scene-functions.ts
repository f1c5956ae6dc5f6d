import { type Tag, tag } from "../../model/object-spec.ts";
import type { Scene, SceneOptions } from "../../model/scene.ts";
import { node, type WidgetNode, type WidgetProps } from "../common/scene/define.ts";
import { scene } from "../common/scene/scene.ts";

/** Text in a face, such as `font-lock-keyword-face`. With `cursor`, the cursor stands on its first character. */
export interface EmacsRun {
  readonly text: string;
  readonly face?: string;
  readonly cursor?: boolean;
}

export interface EmacsTextProps {
  /** The buffer's lines, each plain text or a list of runs. */
  readonly lines?: readonly (string | readonly (string | EmacsRun)[])[];
  /** The size in characters, unless the `geometry` resource gives one. The default is 50 × 10. */
  readonly columns?: number;
  readonly rows?: number;
  /** The name in the mode line. */
  readonly buffer?: string;
  /** What the minibuffer shows. */
  readonly prompt?: string;
}

export interface EmacsItem {
  readonly label: string;
  readonly keys?: string;
  readonly button?: "toggle" | "radio";
  readonly selected?: boolean;
  readonly enabled?: boolean;
  /** The pointer is over it. In a menu bar, its `items` are then pulled down. */
  readonly highlighted?: boolean;
  readonly items?: EmacsItems;
}

/** A text is an item with that label, and `--` a separator. */
export type EmacsItems = readonly (string | EmacsItem)[];

interface ToolkitProps {
  /** The default is `lucid`. */
  readonly toolkit?: "lucid" | "motif";
}

type Options = Pick<SceneOptions, "tolerance">;

function attributesOf(fields: object): Tag["attributes"] {
  return Object.fromEntries(
    Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : [[name, `${value}`]])),
  );
}

function itemTags(list: EmacsItems): Tag[] {
  return list.map((given) => {
    const { items = [], ...fields }: EmacsItem = typeof given === "string" ? { label: given } : given;
    return fields.label === "--" ? tag("separator") : tag("item", attributesOf(fields), itemTags(items));
  });
}

function runTag(run: string | EmacsRun): Tag {
  const { text, ...fields }: EmacsRun = typeof run === "string" ? { text: run } : run;
  return tag("run", attributesOf(fields), text);
}

function textNode(
  { lines = [], ...props }: EmacsTextProps & WidgetProps,
  toolkit: string,
  children: WidgetNode[],
): WidgetNode {
  const all = { name: "emacs", toolkit, ...props };
  const lineTags = lines.map((line) => tag("line", {}, [line].flat().map(runTag)));
  return node("EmacsText", all, children, [tag("lines", {}, lineTags)]);
}

function resourceScene(type: string, props: object, children: WidgetNode[], content: Tag[], options: Options): Scene {
  return scene(node<"toplevel">(type, props, children, content), { ...options, needs: ["xresources"] });
}

/** Emacs's own area, for a GTK window. It follows the X resources, and its scroll bar the gtkrc. */
export function emacsText(props: EmacsTextProps & WidgetProps = {}, scrollBar?: WidgetNode): WidgetNode {
  return textNode(props, "gtk", scrollBar ? [scrollBar] : []);
}

/** The frame of a Lucid or Motif Emacs, with its menu bar. */
export function emacsFrameScene(
  { toolkit = "lucid", menus = [], ...text }: ToolkitProps & EmacsTextProps & { readonly menus?: EmacsItems },
  options: Options = {},
): Scene {
  const props = { name: "menubar", toolkit };
  const bar = menus.length > 0 ? [node("EmacsMenuBar", props, [], [tag("items", {}, itemTags(menus))])] : [];
  return resourceScene("EmacsShell", { toolkit }, [...bar, textNode(text, toolkit, [])], [], options);
}

/** A Lucid or Motif pop-up menu. */
export function emacsMenuScene(
  { title, items, ...props }: ToolkitProps & { readonly title?: string; readonly items: EmacsItems },
  options: Options = {},
): Scene {
  const heading = title === undefined ? [] : [tag("title", { label: title }), ...itemTags(["--", "--"])];
  return resourceScene("EmacsMenu", props, [], [tag("items", {}, [...heading, ...itemTags(items)])], options);
}

/** A Lucid dialog. */
export function emacsDialogScene(
  { message, buttons }: { readonly message: string; readonly buttons: readonly string[] },
  options: Options = {},
): Scene {
  const content = tag(
    "buttons",
    {},
    buttons.map((label) => tag("button", {}, label)),
  );
  return resourceScene("EmacsDialog", { message }, [], [content], options);
}
