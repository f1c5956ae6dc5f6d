import { InputError } from "../../../../base/diagnostics/diagnostic.ts";
import type { Size } from "../../../../base/geometry/rect.ts";
import { SHADOWS, type Shadow } from "../../paint/enums.ts";
import type { Widget } from "../widget.ts";
import { MESSAGE_TYPES, type MessageType } from "./message-type.ts";

/** `shadow` is the older name of `shadow-type`. */
export function shadowOf({ props }: Widget, fallback: Shadow): Shadow {
  return props.choice(props.has("shadow-type") ? "shadow-type" : "shadow", SHADOWS, fallback);
}

export function messageTypeOf({ props }: Widget): MessageType {
  return props.choice("message-type", MESSAGE_TYPES, "info");
}

/** The room that a shadow takes on each side, in widgets that leave none without one. */
export function bevelOf(widget: Widget, shadow: Shadow): Size {
  if (shadow === "none") return { width: 0, height: 0 };
  return { width: widget.style.xthickness, height: widget.style.ythickness };
}

/** A widget's `width-request` and `height-request`, or zero for each that it lacks. */
export function askedSize(widget: Widget | undefined): Size {
  const asked = (name: string): number => Math.max(0, widget?.props.int(name, 0) ?? 0);
  return { width: asked("width-request"), height: asked("height-request") };
}

/** The part that an interaction names, if it names one. */
export function namedPart<Part extends string>(
  widget: Widget,
  part: string | undefined,
  parts: readonly Part[],
): Part | undefined {
  const found = parts.find((known) => known === part);
  if (found || part === undefined) return found;
  const message = `${widget.type}: "part" is ${JSON.stringify(part)}, but must be one of ${parts.join(", ")}`;
  throw new InputError(message, widget.props.position(""));
}
