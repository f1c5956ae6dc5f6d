import type { SceneWidget } from "../widgets/objects.ts";

const REFERENCES = ["model", "adjustment"];

/** When GtkBuilder sets a property: in the order written, but last of all for an object further down the file. */
export function momentOf({ props, context }: SceneWidget, name: string): number {
  const line = REFERENCES.includes(name) ? context.objects.reference(props, name)?.at?.line : undefined;
  const ownLine = props.position("")?.line;
  const isLate = line !== undefined && ownLine !== undefined && line > ownLine;
  return isLate ? Number.POSITIVE_INFINITY : props.names.indexOf(name);
}
