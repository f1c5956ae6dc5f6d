import type { Rect } from "../../../base/geometry/rect.ts";

/** The states that selectors can ask for, in the order that GTK prints them. A node's `state` is a sum of these. */
export const STATE = {
  active: 1 << 0,
  hover: 1 << 1,
  selected: 1 << 2,
  disabled: 1 << 3,
  indeterminate: 1 << 4,
  focus: 1 << 5,
  backdrop: 1 << 6,
  "dir(ltr)": 1 << 7,
  "dir(rtl)": 1 << 8,
  link: 1 << 9,
  visited: 1 << 10,
  checked: 1 << 11,
  "drop(active)": 1 << 12,
} as const;

/** What selectors match: a widget or a part of one. Changing a node restyles all that can depend on it. */
export class StyleNode {
  /** Its margin box, once it has been placed as a CSS box. */
  allocatedAt: Rect | undefined;
  /** Its border box, once it has been drawn as a CSS box. */
  drawnAt: Rect | undefined;
  #name: string;
  #id: string | undefined;
  #state = 0;
  #visible = true;
  #parent: StyleNode | undefined;
  #place: Place | undefined;
  readonly #classes: Set<string>;
  readonly #children: StyleNode[] = [];
  /** Whether any child has a style or a place that a change among them would outdate. */
  #childrenInUse = false;
  #style: unknown;
  /** For a node made by `saved`, the one that it stands in for. */
  #original: StyleNode | undefined;

  constructor(name: string, classes: Iterable<string> = [], parent?: StyleNode) {
    this.#name = name;
    this.#classes = new Set(classes);
    parent?.insert(this);
  }

  get name(): string {
    return this.#name;
  }

  set name(name: string) {
    if (name !== this.#name) this.#changed();
    this.#name = name;
  }

  /** What `#id` matches: a widget's `name` property. */
  get id(): string | undefined {
    return this.#id;
  }

  set id(id: string | undefined) {
    if (id !== this.#id) this.#changed();
    this.#id = id;
  }

  /** A sum of `STATE`s. Children do not take it over. */
  get state(): number {
    return this.#state;
  }

  set state(state: number) {
    if (state !== this.#state) this.#changed();
    this.#state = state;
  }

  /** A hidden node has a style, but is nobody's sibling. */
  get visible(): boolean {
    return this.#visible;
  }

  set visible(visible: boolean) {
    if (visible !== this.#visible) this.#changed();
    this.#visible = visible;
  }

  get classes(): ReadonlySet<string> {
    return this.#classes;
  }

  get parent(): StyleNode | undefined {
    return this.#parent;
  }

  get children(): readonly StyleNode[] {
    return this.#children;
  }

  get original(): StyleNode | undefined {
    return this.#original;
  }

  setClass(name: string, present = true): void {
    if (present === this.#classes.has(name)) return;
    if (present) this.#classes.add(name);
    else this.#classes.delete(name);
    this.#changed();
  }

  /** Puts `child` at `index` among the other children, or last. It leaves its former parent. */
  insert(child: StyleNode, index?: number): void {
    child.remove();
    this.#children.splice(index ?? this.#children.length, 0, child);
    child.#parent = this;
    child.#changed();
  }

  remove(): void {
    this.#changed();
    if (this.#parent && !this.#original) this.#parent.#children.splice(this.#parent.#children.indexOf(this), 1);
    this.#parent = undefined;
  }

  /**
   * What `gtk_style_context_save` makes, as for a cell: a copy of this node that matches as its last child.
   * It can be changed freely, is no part of the tree, and what is read from it counts for the original.
   */
  saved(): StyleNode {
    const copy = new StyleNode(this.#name, this.#classes);
    copy.#id = this.#id;
    copy.#state = this.#state;
    copy.#original = this.#original ?? this;
    copy.#parent = copy.#original;
    return copy;
  }

  /** Where it stands among its visible siblings. */
  get place(): Place {
    const parent = this.#parent;
    if (!parent) return ALONE;
    if (this.#original) {
      const last = parent.#children.findLast((child) => child.#visible);
      return { previous: last, before: last ? last.place.before + 1 : 0, after: 0 };
    }
    if (!this.#place) parent.#placeChildren();
    return this.#place ?? ALONE;
  }

  /** The cascade keeps the computed style here, until a change outdates it. */
  get cachedStyle(): unknown {
    return this.#style;
  }

  set cachedStyle(style: unknown) {
    this.#style = style;
    if (this.#parent) this.#parent.#childrenInUse = true;
  }

  /** As GTK prints a node, but with the classes sorted: `button#ok.flat:hover:dir(ltr)`. */
  toString(): string {
    const classes = [...this.#classes].sort().map((name) => `.${name}`);
    const states = Object.entries(STATE).map(([name, flag]) => (this.#state & flag ? `:${name}` : ""));
    return `${this.#name}${this.#id === undefined ? "" : `#${this.#id}`}${classes.join("")}${states.join("")}`;
  }

  #placeChildren(): void {
    let after = this.#children.filter((child) => child.#visible).length;
    let before = 0;
    let previous: StyleNode | undefined;
    for (const child of this.#children) {
      if (child.#visible) after--;
      child.#place = { previous, before, after };
      if (child.#visible) [previous, before] = [child, before + 1];
    }
    this.#childrenInUse = true;
  }

  #changed(): void {
    this.#forget();
    if (this.#parent && !this.#original) this.#parent.#forgetChildren();
  }

  #forget(): void {
    this.#style = undefined;
    this.#place = undefined;
    this.#forgetChildren();
  }

  #forgetChildren(): void {
    if (!this.#childrenInUse) return;
    this.#childrenInUse = false;
    for (const child of this.#children) child.#forget();
  }
}

export interface Place {
  readonly previous: StyleNode | undefined;
  /** How many siblings come before it, and after it. */
  readonly before: number;
  readonly after: number;
}

const ALONE: Place = { previous: undefined, before: 0, after: 0 };
