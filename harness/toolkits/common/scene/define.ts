import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import type { ChildSpec, ObjectSpec, PropertySet, PropertyValue, Tag } from "../../../model/object-spec.ts";
import type { State } from "../../../model/state.ts";

export type Attach = "expand" | "shrink" | "fill";

/** How a widget sits in its parent. Each container reads the fields that are meant for it. */
export interface Packing {
  /** In a box, a button box or a toolbar. */
  readonly expand?: boolean;
  readonly fill?: boolean;
  readonly padding?: number;
  readonly packType?: "start" | "end";
  readonly secondary?: boolean;
  readonly homogeneous?: boolean;
  /** In a table. */
  readonly leftAttach?: number;
  readonly rightAttach?: number;
  readonly topAttach?: number;
  readonly bottomAttach?: number;
  readonly xOptions?: readonly Attach[];
  readonly yOptions?: readonly Attach[];
  readonly xPadding?: number;
  readonly yPadding?: number;
  /** In a fixed. */
  readonly x?: number;
  readonly y?: number;
  /** In a paned. */
  readonly resize?: boolean;
  readonly shrink?: boolean;
}

/** What every widget takes. Other properties have GTK's names, in camel case. */
export interface WidgetProps {
  /** Names the widget to themeshot, for `keys`, `states` and `explain`. Themes do not see it. */
  readonly id?: string;
  /** The name that a theme's `widget` patterns match. */
  readonly name?: string;
  /** Makes it an instance of a class declared in the scene's `classes`. */
  readonly class?: string;
  /** `prelight` puts the pointer over it, and `active` holds the button down on it. */
  readonly state?: State;
  readonly focused?: boolean;
  readonly visible?: boolean;
  readonly sensitive?: boolean;
  readonly canFocus?: boolean;
  readonly widthRequest?: number;
  readonly heightRequest?: number;
  readonly pack?: Packing;
}

export interface ContainerProps extends WidgetProps {
  readonly borderWidth?: number;
}

export interface MiscProps extends WidgetProps {
  readonly xalign?: number;
  readonly yalign?: number;
  readonly xpad?: number;
  readonly ypad?: number;
}

/** A widget in a scene: plain data, made by functions such as `button` and `vbox`. */
export interface WidgetNode<Kind extends string = "widget"> extends ChildSpec {
  /** Lets the compiler refuse a child that its parent cannot hold. It has no value at run time. */
  readonly kind?: Kind;
}

/** Properties with GTK's names. A list becomes flags; what is undefined is left out. */
export function toPropertySet(props: object): PropertySet {
  const values: Record<string, PropertyValue> = {};
  for (const [name, value] of Object.entries(props)) {
    if (value === undefined) continue;
    values[name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)] = Array.isArray(value)
      ? value.join("|")
      : value;
  }
  return { values };
}

function checkChild(type: string, child: ChildSpec): ChildSpec {
  if (typeof child?.object?.type === "string") return child;
  throw new InputError(`a child of ${type} is ${Array.isArray(child) ? "a list; spread it with ..." : "not a widget"}`);
}

/** Makes a node of any class. A property that holds another object takes its `ObjectSpec`. */
export function node<Kind extends string = "widget">(
  type: string,
  props: WidgetProps & { readonly part?: string | undefined },
  children: readonly ChildSpec[] = [],
  tags: readonly Tag[] = [],
): WidgetNode<Kind> {
  if ("object" in props) throw new InputError(`${type} takes its properties first; pass {} before the children`);
  const { id, class: declared, state, part, focused, pack = {}, ...rest } = props;
  const object: ObjectSpec = {
    type: declared ?? type,
    id,
    properties: toPropertySet({ visible: true, ...rest }),
    children: children.map((child) => checkChild(type, child)),
    tags,
    interaction: state || focused ? { state, part, focused } : undefined,
  };
  return { object, packing: toPropertySet(pack), tags: [] };
}

/** The function for a class with no children, whose properties are GTK's own. */
export function leaf<Props extends WidgetProps>(type: string): (props?: Props) => WidgetNode {
  return (props) => node(type, props ?? {});
}

/** The same for a class that holds one child. */
export function bin<Props extends WidgetProps>(type: string): (props?: Props, child?: WidgetNode) => WidgetNode {
  return (props, child) => node(type, props ?? {}, child ? [child] : []);
}

/** The same for a class that holds any number. */
export function container<Props extends WidgetProps>(
  type: string,
): (props?: Props, ...children: WidgetNode[]) => WidgetNode {
  return (props, ...children) => node(type, props ?? {}, children);
}
