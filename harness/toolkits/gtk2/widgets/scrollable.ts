import { clamp } from "../../../base/geometry/numbers.ts";
import { NO_PROPERTIES } from "../../../model/object-spec.ts";
import { Properties } from "../../common/builder/properties.ts";
import type { Widget } from "./widget.ts";

/** A value in a range. Widgets that share one see each other's changes. */
export interface Adjustment {
  lower: number;
  upper: number;
  value: number;
  pageSize: number;
  stepIncrement: number;
  pageIncrement: number;
}

/** GTK keeps the value within the bounds that are written before it, which are 0 until then, and never looks again. */
function readValue(props: Properties): number {
  const earlier = props.names.slice(0, Math.max(0, props.names.indexOf("value")));
  const bound = (name: string): number => (earlier.includes(name) ? props.double(name, 0) : 0);
  return clamp(props.double("value", 0), bound("lower"), bound("upper"));
}

function readAdjustment(props: Properties): Adjustment {
  return {
    lower: props.double("lower", 0),
    upper: props.double("upper", 0),
    value: readValue(props),
    pageSize: props.double("page-size", 0),
    stepIncrement: props.double("step-increment", 0),
    pageIncrement: props.double("page-increment", 0),
  };
}

/** The adjustment that a property refers to, or a new empty one. */
export function adjustmentOf(widget: Widget, property: string): Adjustment {
  const { objects } = widget.context;
  const spec = objects.reference(widget.props, property);
  if (!spec) return readAdjustment(new Properties("GtkAdjustment", NO_PROPERTIES));
  return objects.shared(spec, () => readAdjustment(new Properties(spec.type, spec.properties, spec.at)));
}

/**
 * A widget that a scrolled window can scroll. Whenever it is placed, it writes the size of its content (`upper`) and of
 * its view (`pageSize`) into both adjustments; the scrolled window reads them to decide on its scrollbars.
 */
export interface Scrollable {
  setAdjustments(horizontal: Adjustment, vertical: Adjustment): void;
}

export function isScrollable(widget: Widget): widget is Widget & Scrollable {
  return "setAdjustments" in widget;
}
