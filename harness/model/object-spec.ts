import type { Position } from "../base/diagnostics/diagnostic.ts";
import type { State } from "./state.ts";

// The one form that TypeScript scenes and GtkBuilder files both become. Its names are GTK's, with hyphens.

/** GtkBuilder gives every value as text, and refers to other objects by id; a TypeScript scene nests them. */
export type PropertyValue = string | number | boolean | ObjectSpec;

export interface PropertySet {
  readonly values: Readonly<Record<string, PropertyValue>>;
  readonly positions?: Readonly<Record<string, Position>>;
  /** GTK 3 sets these once more, backwards. It does so for an object with a tag such as `<style>` before its children. */
  readonly isSetTwice?: boolean;
}

/** An element that only its class understands, such as `<columns>`, `<attributes>` or `<accelerator>`. */
export interface Tag {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly Tag[];
  readonly text: string;
  readonly at?: Position | undefined;
}

/** What the user is doing to a widget when the picture is taken. */
export interface Interaction {
  /** `prelight` puts the pointer over the widget, and `active` holds the button down on it. */
  readonly state?: State | undefined;
  /** The part under the pointer, in a widget that has several. */
  readonly part?: string | undefined;
  readonly focused?: boolean | undefined;
}

export interface ChildSpec {
  readonly object: ObjectSpec;
  /** GtkBuilder's child type: `tab`, `label`, `submenu`… */
  readonly role?: string | undefined;
  /** Set when `object` describes a child that its parent makes itself. */
  readonly internal?: string | undefined;
  readonly packing: PropertySet;
  readonly tags: readonly Tag[];
}

export interface ObjectSpec {
  readonly type: string;
  readonly id?: string | undefined;
  readonly properties: PropertySet;
  readonly children: readonly ChildSpec[];
  readonly tags: readonly Tag[];
  readonly interaction?: Interaction | undefined;
  readonly at?: Position | undefined;
}

export const NO_PROPERTIES: PropertySet = { values: {} };

export function objectSpec(type: string, values: PropertySet["values"] = {}, tags: readonly Tag[] = []): ObjectSpec {
  return { type, properties: { values }, children: [], tags };
}

export function tag(name: string, attributes: Tag["attributes"] = {}, content: readonly Tag[] | string = []): Tag {
  return typeof content === "string"
    ? { name, attributes, children: [], text: content }
    : { name, attributes, children: content, text: "" };
}

/** The children of each tag called `name`. */
export function tagsIn(tags: readonly Tag[], name: string): Tag[] {
  return tags.filter((found) => found.name === name).flatMap((found) => found.children);
}

/** The objects and everything in them, parents first, each once. */
export function allObjects(objects: readonly ObjectSpec[], found = new Set<ObjectSpec>()): Set<ObjectSpec> {
  for (const object of objects) {
    if (found.has(object)) continue;
    found.add(object);
    const nested = Object.values(object.properties.values).filter((value) => typeof value === "object");
    allObjects([...nested, ...object.children.map((child) => child.object)], found);
  }
  return found;
}
