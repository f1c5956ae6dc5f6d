import { type ChildSpec, type Interaction, type Tag, tag } from "../../../model/object-spec.ts";
import * as shared from "../../common/scene/define.ts";

export type WidgetNode<Kind extends string = "widget"> = shared.WidgetNode<Kind>;

/** `hover` puts the pointer over a widget, and `active` holds the button down on it. */
export type State = "normal" | "hover" | "active" | "selected" | "disabled";
export type Align = "fill" | "start" | "end" | "center" | "baseline";
export type Orientation = "horizontal" | "vertical";
export type Side = "left" | "right" | "top" | "bottom";

/** How a widget sits in its parent. Each container reads the fields that are meant for it. */
export interface Packing {
  /** In a box, a button box, a header bar, an action bar or a toolbar. */
  readonly expand?: boolean;
  readonly fill?: boolean;
  readonly padding?: number;
  readonly packType?: "start" | "end";
  readonly secondary?: boolean;
  /** In a grid. `width` and `height` count columns and rows. */
  readonly leftAttach?: number;
  readonly topAttach?: number;
  readonly width?: number;
  readonly height?: number;
  /** In a paned. */
  readonly resize?: boolean;
  readonly shrink?: boolean;
  /** In a stack. */
  readonly name?: string;
  readonly title?: string;
  readonly iconName?: string;
  readonly needsAttention?: boolean;
}

/** What every widget takes. Other properties have GTK's names, in camel case. */
export interface WidgetProps {
  /** Names the widget to themeshot and to other widgets. Themes do not see it. */
  readonly id?: string;
  /** What a theme's `#name` matches. */
  readonly name?: string;
  /** What a theme's `.class` matches. */
  readonly cssClasses?: readonly string[];
  readonly state?: State;
  readonly focused?: boolean;
  readonly visible?: boolean;
  readonly halign?: Align;
  readonly valign?: Align;
  readonly hexpand?: boolean;
  readonly vexpand?: boolean;
  readonly margin?: number;
  readonly marginStart?: number;
  readonly marginEnd?: number;
  readonly marginTop?: number;
  readonly marginBottom?: number;
  readonly widthRequest?: number;
  readonly heightRequest?: number;
  readonly pack?: Packing;
}

export interface ContainerProps extends WidgetProps {
  readonly borderWidth?: number;
}

const SHARED_STATES = {
  normal: undefined,
  hover: "prelight",
  active: "active",
  selected: "selected",
  disabled: "insensitive",
} as const;

export function sharedState(state: State | undefined): Interaction["state"] {
  return state && SHARED_STATES[state];
}

/** Calls a function that GTK 2 has too, with GTK 3's states and classes. */
export function viaShared<Props extends WidgetProps, Node extends WidgetNode<string>>(
  { cssClasses = [], state, ...props }: Props,
  make: (props: object) => Node,
): Node {
  const made = make({ ...props, ...(state === "disabled" ? { sensitive: false } : { state: sharedState(state) }) });
  const style =
    cssClasses.length > 0
      ? [
          tag(
            "style",
            {},
            cssClasses.map((name) => tag("class", { name })),
          ),
        ]
      : [];
  return { ...made, object: { ...made.object, tags: [...made.object.tags, ...style] } };
}

/** Makes a node of any class. A property that holds another object takes its `ObjectSpec`. */
export function node<Kind extends string = "widget">(
  type: string,
  props: object,
  children: readonly ChildSpec[] = [],
  tags: readonly Tag[] = [],
): WidgetNode<Kind> {
  return viaShared(props, (all) => shared.node<Kind>(type, all, children, tags));
}

/** The children that are given, as GtkBuilder's child type `role`. */
export function inRole(role: string, ...children: readonly (ChildSpec | undefined)[]): ChildSpec[] {
  return children.flatMap((child) => (child ? [{ ...child, role }] : []));
}

/** Puts children into a part that their parent makes itself. */
export function inPart(internal: string, children: readonly ChildSpec[], props: object = {}): ChildSpec {
  return { ...node("GtkBox", props, children), internal };
}

/** The function for a class with no children, whose properties are GTK's own. */
export function leaf<Props extends WidgetProps, Kind extends string = "widget">(
  type: string,
): (props?: Props) => WidgetNode<Kind> {
  return (props) => node(type, props ?? {});
}

/** The same for a class that holds one child. */
export function bin<Props extends WidgetProps, Kind extends string = "widget">(
  type: string,
): (props?: Props, child?: WidgetNode) => WidgetNode<Kind> {
  return (props, child) => node(type, props ?? {}, child ? [child] : []);
}

/** The same for a class that holds any number. */
export function container<Props extends WidgetProps, Child extends string = "widget", Kind extends string = "widget">(
  type: string,
): (props?: Props, ...children: WidgetNode<Child>[]) => WidgetNode<Kind> {
  return (props, ...children) => node(type, props ?? {}, children);
}
