import type { DeadReason } from "../../../model/declarations.ts";
import type { HeadedBlock, StyleDeclaration, WidgetDeclaration } from "../css/sheet.ts";
import { properName } from "../theme/widget-properties.ts";

export function overriddenBy({ at }: HeadedBlock["span"]): DeadReason {
  return { kind: "overridden", message: "always overridden by", by: at };
}

function ignored(why: string): DeadReason {
  return { kind: "ignored-by-gtk", message: `ignored by GTK: ${why}` };
}

/** The reason that holds wherever the declaration stands. An unknown class may be an application's own. */
export function ownReason(declaration: StyleDeclaration | WidgetDeclaration): DeadReason | undefined {
  if ("longhands" in declaration) return declaration.property === "engine" ? ignored("it has no engines") : undefined;
  const written = declaration.property.slice(1);
  const proper = properName(written) ?? written;
  if (proper !== written) return ignored(`it must be written -${proper}`);
  const [fault] = declaration.faults;
  return fault && ignored(fault.message);
}
