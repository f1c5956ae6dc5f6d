import { InputError, type Position } from "../../../base/diagnostics/diagnostic.ts";
import {
  type ChildSpec,
  type ObjectSpec,
  objectSpec,
  type PropertySet,
  type Tag,
  tag,
} from "../../../model/object-spec.ts";
import { withBoundValues } from "./bindings.ts";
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
  const first = element.children.find(({ name }) => name !== "property" && name !== "signal");
  return {
    type: classOf(element),
    id: element.attributes.id,
    properties: { isSetTwice: first !== undefined && first.name !== "child", ...readProperties(element.children) },
    children: element.children.filter(({ name }) => name === "child").flatMap(readChild),
    tags: [...element.children.filter(({ name }) => !OBJECT_PARTS.has(name)), ...maker],
    at: element.at,
  };
}

function checkDialect({ name, at }: Tag): void {
  if (name === "glade-interface") {
    throw new InputError("this is a libglade file; convert it to GtkBuilder with gtk-builder-convert", at);
  }
  if (name !== "interface")
    throw new InputError(`this is not a GtkBuilder file: it starts with <${name}>, not <interface>`, at);
}

/** The major version of GTK that a file asks for. Glade before 3.16 states it in a comment. */
function versionOf(root: Tag, text: string): number | undefined {
  const requirement = root.children.find(
    ({ name, attributes }) => name === "requires" && /^gtk\+?$/.test(attributes.lib ?? ""),
  );
  const stated = requirement?.attributes.version ?? /<!-- interface-requires gtk\+ (\d+)/.exec(text)?.[1];
  const version = Number.parseInt(stated ?? "", 10);
  if (version > 3)
    throw new InputError(
      `this is a Glade file for GTK ${version}; themeshot draws GTK 2 and 3`,
      requirement?.at ?? root.at,
    );
  if (root.children.some(({ name }) => name === "template")) return 3;
  return Number.isNaN(version) ? undefined : version;
}

/** A template stands for an object of its parent class, and a menu model is an object too. */
function readTopLevel(element: Tag): ObjectSpec[] {
  const { name, attributes, at } = element;
  if (name === "object") return [readObject(element)];
  if (name === "menu") return [{ ...objectSpec("GMenu", {}, element.children), id: attributes.id, at }];
  if (name !== "template") return [];
  return [
    readObject({ ...element, attributes: { class: attribute(element, "parent"), id: attribute(element, "class") } }),
  ];
}

export function readBuilderFile(bytes: Buffer, file: string): { objects: ObjectSpec[]; version: number | undefined } {
  const text = decodeXml(bytes, file);
  const root = parseXml(text, file);
  checkDialect(root);
  const version = versionOf(root, text);
  return {
    objects: expandUiManagers(
      (text.includes("bind-source") ? withBoundValues(root) : root).children.flatMap(readTopLevel),
    ),
    version,
  };
}

/** The top-level objects of a GtkBuilder file. */
export function readBuilder(bytes: Buffer, file: string): ObjectSpec[] {
  return readBuilderFile(bytes, file).objects;
}
