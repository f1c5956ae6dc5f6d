import { STATE } from "../css/node.ts";
import { WidgetTree } from "./widget-tree.ts";
import { isSetBefore } from "./written-order.ts";

/** The states that a widget passes on to its children. */
const PASSED_ON = STATE.disabled | STATE.backdrop;

/** The second layer of a widget: its states, and the nodes that show them. */
export abstract class WidgetState extends WidgetTree {
  #setStates = 0;

  /** A sum of `STATE`s: those that were set, those of its class, and those that come from its parent. */
  get state(): number {
    const disabled = this.#isEnabled ? 0 : STATE.disabled;
    const inherited = (this.parent?.state ?? 0) & PASSED_ON;
    return this.#setStates | this.ownStates | disabled | inherited | STATE[`dir(${this.direction})`];
  }

  /** No application is there to supply the action that a widget names, so it is disabled unless told otherwise later. */
  get #isEnabled(): boolean {
    const { props } = this;
    const lacksAction = props.has("action-name") && !isSetBefore(props, "action-name", "sensitive");
    return (
      props.flag("sensitive", true) && !(lacksAction && !this.isA("GtkToolButton") && !this.isA("GtkShortcutsShortcut"))
    );
  }

  /** For a node that GTK updates only when the widget's state changes: until then it has none, not even a direction. */
  get changedState(): number {
    const { state } = this;
    return state === STATE[`dir(${this.direction})`] ? 0 : state;
  }

  /** The states that follow from the widget's properties, such as `checked`. */
  protected get ownStates(): number {
    return 0;
  }

  /** Nodes show the change after the next `refresh`. */
  setState(states: number, on = true): void {
    this.#setStates = on ? this.#setStates | states : this.#setStates & ~states;
  }

  get isSensitive(): boolean {
    return (this.state & STATE.disabled) === 0;
  }

  get hasFocus(): boolean {
    return (this.#setStates & STATE.focus) !== 0;
  }

  get canFocus(): boolean {
    return this.props.flag("can-focus", this.focusable);
  }

  /** Whether this class takes the focus unless told otherwise. */
  protected get focusable(): boolean {
    return false;
  }

  /** Brings the nodes of this widget and all below it up to date with their properties and states, parents first. */
  refresh(): void {
    const { node } = this;
    node.id = this.props.string("name");
    node.visible = this.visible || !this.parent;
    node.state = this.state;
    this.updateNodes();
    for (const name of this.givenClasses) node.setClass(name);
    for (const child of this.children) child.refresh();
  }

  /** Sets the classes of the widget's node, and the states, classes and order of its other nodes. It runs several times. */
  protected updateNodes(): void {}

  /** Takes the keyboard focus, or passes it to a part. Returns the widget that ends up with it. */
  focus(): WidgetState | undefined {
    if (!this.canFocus || !this.isSensitive) return undefined;
    this.setState(STATE.focus);
    return this;
  }

  /** `part` is the one under the pointer, in a widget that has several. */
  hover(_part?: string): void {
    this.setState(STATE.hover);
  }

  press(_part?: string): void {
    this.setState(STATE.hover | STATE.active);
  }
}
