import type { ObjectSpec } from "../../../model/object-spec.ts";
import { stockItem } from "../icons/stock-items.ts";
import { Properties } from "./properties.ts";

/** A GtkAction, as far as it shows in the widgets that stand for it. */
export class Action {
  readonly props: Properties;
  readonly #type: string;
  readonly #group: Properties | undefined;

  constructor(spec: ObjectSpec, group: ObjectSpec | undefined) {
    this.props = new Properties(spec.type, spec.properties, spec.at);
    this.#type = spec.type;
    this.#group = group && new Properties(group.type, group.properties, group.at);
  }

  get stock(): string | undefined {
    return this.props.string("stock-id");
  }

  get label(): string | undefined {
    return this.props.string("label") ?? stockItem(this.stock ?? "")?.label;
  }

  get shortLabel(): string | undefined {
    return this.props.string("short-label") ?? this.label;
  }

  get isToggle(): boolean {
    return this.#type === "GtkToggleAction" || this.#type === "GtkRadioAction";
  }

  get drawsAsRadio(): boolean {
    return this.props.flag("draw-as-radio", this.#type === "GtkRadioAction");
  }

  get active(): boolean {
    const { props } = this;
    const isCurrent = props.has("current-value") && props.int("current-value", 0) === props.int("value", 0);
    return isCurrent || props.flag("active", false);
  }

  /** Whether both the action and its group are so. */
  is(quality: "visible" | "sensitive"): boolean {
    return this.props.flag(quality, true) && (this.#group?.flag(quality, true) ?? true);
  }
}
