import { type ChildSpec, type ObjectSpec, objectSpec } from "../../../../harness/model/object-spec.ts";

/** A visible widget as a GtkBuilder file has it. */
export function widget(type: string, values = {}, children: ChildSpec[] = []): ObjectSpec {
  const { id, ...properties } = values;
  return { ...objectSpec(type, { visible: true, ...properties }), id, children };
}

export function child(object: ObjectSpec, packing = {}, more: Partial<ChildSpec> = {}): ChildSpec {
  return { object, packing: { values: packing }, tags: [], ...more };
}
