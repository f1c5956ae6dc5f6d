import { InputError, type Position } from "../../../base/diagnostics/diagnostic.ts";
import { type ChildSpec, type ObjectSpec, type PropertySet, type Tag, tag } from "../../../model/object-spec.ts";
import { expandUiManagers } from "./ui-manager.ts";
import { decodeXml, parseXml } from "./xml.ts";

const OBJECT_PARTS = new Set(["property", "child", "signal", "accessibility"]);

function attribute(element: Tag, name: string): string {
  const value = element.attributes[name];
  if (value === undefined) throw new InputError(`<${element.name}> needs a "${name}" attribute`, element.at);
  return value;
}

function readProperties(elements: readonly Tag[]): PropertySet {
  const values: Record<string, string> = Object.create(null);
  const positions: Record<string, Position> = Object.create(null);
  for (const element of elements.filter(({ name }) => name === "property")) {
    const name = attribute(element, "name").replaceAll("_", "-");
    values[name] = element.text;
    if (element.at) positions[name] = element.at;
  }
  return { values, positions };
}

/** A `<child>` that holds only Glade's `<placeholder/>` gives nothing. */
function readChild(element: Tag): ChildSpec[] {
  const packing = element.children.filter(({ name }) => name === "packing" || name === "cell-packing");
  return element.children
    .filter(({ name }) => name === "object")
    .map((object) => ({
      object: readObject(object),
      role: element.attributes.type,
      internal: element.attributes["internal-child"],
      packing: readProperties(packing.flatMap(({ children }) => children)),
      tags: element.children.filter((child) => child.name !== "object" && !packing.includes(child)),
    }));
}

/** A `type-func` wins over `class`. Only GTK's own functions can be told from their names. */
function classOf(element: Tag): string {
  const words = /^gtk_(\w+)_get_type$/.exec(element.attributes["type-func"] ?? "")?.[1];
  if (words === undefined) return attribute(element, "class");
  const spaced = words
    .replace(/^([hv])(?=box|button_box|paned|ruler|scale|scrollbar|separator)/, "$1_")
    .replace(/^ui_/, "u_i_");
  return `Gtk${spaced.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase())}`;
}

function readObject(element: Tag): ObjectSpec {
  const maker = Object.hasOwn(element.attributes, "constructor")
    ? [tag("constructor", { id: attribute(element, "constructor") })]
    : [];
  return {
    type: classOf(element),
    id: element.attributes.id,
    properties: readProperties(element.children),
    children: element.children.filter(({ name }) => name === "child").flatMap(readChild),
    tags: [...element.children.filter(({ name }) => !OBJECT_PARTS.has(name)), ...maker],
    at: element.at,
  };
}

/** Glade before 3.16 states the version of GTK in a comment. */
function checkDialect(root: Tag, text: string, version: number): void {
  if (root.name === "glade-interface") {
    throw new InputError("this is a libglade file; convert it to GtkBuilder with gtk-builder-convert", root.at);
  }
  if (root.name !== "interface") {
    throw new InputError(`this is not a GtkBuilder file: it starts with <${root.name}>, not <interface>`, root.at);
  }
  const [, commented] = /<!-- interface-requires gtk\+ (\d+)/.exec(text) ?? [];
  for (const { name, attributes, at } of root.children) {
    const isRequirement = name === "requires" && /^gtk\+?$/.test(attributes.lib ?? "");
    const major = name === "template" ? 3 : Number(isRequirement ? attributes.version?.split(".")[0] : commented);
    if (major > version)
      throw new InputError(`this is a Glade file for GTK ${major}; themeshot draws GTK ${version}`, at);
  }
}

/** The top-level objects of a GtkBuilder file. */
export function readBuilder(bytes: Buffer, file: string, version: 2 | 3 = 2): ObjectSpec[] {
  const text = decodeXml(bytes, file);
  const root = parseXml(text, file);
  checkDialect(root, text, version);
  return expandUiManagers(root.children.filter(({ name }) => name === "object").map(readObject));
}
