import { clamp } from "../../../base/geometry/numbers.ts";
import type { Properties } from "../builder/properties.ts";
import type { ListView } from "./view.ts";

const MODES = ["inert", "activatable", "editable"] as const;

/** Whether an optional attribute applies: giving it turns it on, and its `-set` property may turn it off after. */
export function isSet(props: Properties, attribute: string, ...spellings: string[]): boolean {
  const switchName = `${attribute}-set`;
  const last = props.names.findLast((name) => [attribute, switchName, ...spellings].includes(name));
  return last === switchName ? props.flag(switchName, false) : last !== undefined;
}

/** The properties that every cell has, in any version of GTK. */
export abstract class CellValues<View extends ListView> {
  protected readonly props: Properties;
  protected readonly view: View;

  constructor(props: Properties, view: View) {
    this.props = props;
    this.view = view;
  }

  get visible(): boolean {
    return this.props.flag("visible", true);
  }

  /** A cell that can be toggled or edited takes the focus ring from its row. */
  get takesFocus(): boolean {
    return this.props.choice("mode", MODES, this.isInteractive ? "activatable" : "inert") !== "inert";
  }

  protected get isInteractive(): boolean {
    return false;
  }

  protected get defaultPadding(): number {
    return 0;
  }

  protected get xpad(): number {
    return Math.max(0, this.props.int("xpad", this.defaultPadding));
  }

  protected get ypad(): number {
    return Math.max(0, this.props.int("ypad", this.defaultPadding));
  }

  protected fraction(name: string, fallback = 0.5): number {
    return clamp(this.props.float(name, fallback), 0, 1);
  }

  /** The part of `spare` that goes before the content, when that mirrors with the direction. */
  protected mirroredShare(fraction: number, spare: number): number {
    return Math.trunc(this.view.isRtl ? (1 - fraction) * spare : Math.fround(fraction * spare));
  }

  protected topOffset(spare: number): number {
    return Math.max(0, Math.trunc(Math.fround(this.fraction("yalign") * spare)));
  }
}
