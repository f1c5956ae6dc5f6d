import { clamp } from "../../../base/geometry/numbers.ts";
import { NO_PROPERTIES } from "../../../model/object-spec.ts";
import { Properties } from "../builder/properties.ts";
import type { SceneWidget } from "./objects.ts";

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
function readValue(props: Properties, version: 2 | 3): number {
  const earlier = props.names.slice(0, Math.max(0, props.names.indexOf("value")));
  const bound = (name: string): number => (earlier.includes(name) ? props.double(name, 0) : 0);
  const [value, lower] = [props.double("value", 0), bound("lower")];
  if (version === 2) return clamp(value, lower, bound("upper"));
  return Math.max(lower, Math.min(value, bound("upper") - bound("page-size")));
}

function readAdjustment(props: Properties, version: 2 | 3): Adjustment {
  return {
    lower: props.double("lower", 0),
    upper: props.double("upper", 0),
    value: readValue(props, version),
    pageSize: props.double("page-size", 0),
    stepIncrement: props.double("step-increment", 0),
    pageIncrement: props.double("page-increment", 0),
  };
}

/** The adjustment that a property refers to, or a new empty one. */
export function referredAdjustment(widget: SceneWidget, property: string, version: 2 | 3): Adjustment {
  const { objects } = widget.context;
  const spec = objects.reference(widget.props, property);
  if (!spec) return readAdjustment(new Properties("GtkAdjustment", NO_PROPERTIES), version);
  return objects.shared(spec, () => readAdjustment(new Properties(spec.type, spec.properties, spec.at), version));
}
