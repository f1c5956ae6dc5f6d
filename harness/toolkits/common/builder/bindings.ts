// `<property name="sensitive" bind-source="switch" bind-property="active" bind-flags="sync-create"/>`
import type { Tag } from "../../../model/object-spec.ts";

/** Flags that are off unless they are written. For other properties we do not know the default. */
const OFF_BY_DEFAULT = /^(active|expanded|visible|reveal-child|search-mode-enabled)$/;

function objectsById(element: Tag, found = new Map<string, Tag>()): Map<string, Tag> {
  const id = element.name === "template" ? element.attributes.class : element.attributes.id;
  if (id !== undefined && /^(object|template)$/.test(element.name)) found.set(id, element);
  for (const child of element.children) objectsById(child, found);
  return found;
}

function boundText({ attributes }: Tag, objects: ReadonlyMap<string, Tag>): string | undefined {
  const dashed = (name = ""): string => name.replaceAll("_", "-").toLowerCase();
  const [property, flags] = [dashed(attributes["bind-property"]), dashed(attributes["bind-flags"])];
  if (!flags.includes("sync-create")) return undefined;
  const source = objects.get(attributes["bind-source"] ?? "");
  const written = source?.children.findLast(
    (child) => child.name === "property" && dashed(child.attributes.name) === property,
  );
  const text = written?.text || (OFF_BY_DEFAULT.test(property) ? "False" : undefined);
  return text !== undefined && flags.includes("invert-boolean") ? String(!/^\s*[ty1]/i.test(text)) : text;
}

/** Gives each property that follows another object's the value that it starts with, and drops it if it has none. */
export function withBoundValues(root: Tag): Tag {
  const objects = objectsById(root);
  const resolve = (element: Tag): Tag[] => {
    if (element.name !== "property" || !("bind-source" in element.attributes)) {
      return [{ ...element, children: element.children.flatMap(resolve) }];
    }
    const text = boundText(element, objects) ?? element.text;
    return text === "" ? [] : [{ ...element, text }];
  };
  return { ...root, children: root.children.flatMap(resolve) };
}
