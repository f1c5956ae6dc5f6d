import { DOMImplementation, XMLSerializer } from "@xmldom/xmldom";
import { allObjects, tag } from "../../harness/model/object-spec.ts";

const VERBS = { prelight: "hover", active: "press", selected: "selected", insensitive: "insensitive" };
const VERB_ORDER = ["look-default", "insensitive", "focus", "look-focused", "hover", "press", "selected"];
const ICON_SIZES = ["gtk-menu", "gtk-small-toolbar", "gtk-large-toolbar", "gtk-button", "gtk-dnd", "gtk-dialog"];

/** Gives every object an id, as GtkBuilder demands. */
export function withIds(specs) {
  for (const [index, spec] of [...allObjects(specs)].entries()) spec.id ??= `object${index}`;
  return specs;
}

function propertyTags({ values }) {
  return Object.entries(values).map(([name, value]) => {
    const size = /(icon|stock)-size$/.test(name) && ICON_SIZES.indexOf(value) + 1;
    return tag("property", { name }, String(size || (value.id ?? value)));
  });
}

function childTag({ object, role, internal, packing, tags }) {
  const attributes = { ...(role && { type: role }), ...(internal && { "internal-child": internal }) };
  const packed = propertyTags(packing);
  const wrapper = object.type.startsWith("GtkCellRenderer") ? "cell-packing" : "packing";
  return tag("child", attributes, [
    objectTag(object),
    ...(packed.length > 0 ? [tag(wrapper, {}, packed)] : []),
    ...tags,
  ]);
}

function objectTag({ type, id, properties, children, tags }) {
  return tag("object", { class: type, id }, [...propertyTags(properties), ...children.map(childTag), ...tags]);
}

function toElement(document, { name, attributes, children, text }) {
  const element = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  if (children.length === 0 && text) element.appendChild(document.createTextNode(text));
  for (const child of children) element.appendChild(toElement(document, child));
  return element;
}

/** Specs as GtkBuilder text. Objects that properties hold come first, at the top level. */
export function toBuilder(specs) {
  const all = [...allObjects(specs)];
  const children = new Set(all.flatMap((spec) => spec.children.map(({ object }) => object)));
  const held = all.filter((spec) => !children.has(spec) && !specs.includes(spec)).reverse();
  const document = new DOMImplementation().createDocument(null, "");
  return new XMLSerializer().serializeToString(
    toElement(document, tag("interface", {}, [...held, ...specs].map(objectTag))),
  );
}

/** The notebook pages that specs and a scene's options choose, as lines of the probe's script. */
export function pageScript(specs, pages = {}) {
  const own = [...allObjects(specs)].map(({ id, properties }) => [id, properties.values.page]);
  return [...own, ...Object.entries(pages)].flatMap(([id, page]) =>
    typeof page === "number" ? [["page", id, page]] : [],
  );
}

/** The selections and marked days that specs ask for, which GtkBuilder cannot set, as lines of the probe's script. */
export function textScript(specs) {
  return [...allObjects(specs)].flatMap(({ id, properties: { values } }) => {
    const { "cursor-position": cursor, "selection-bound": bound = cursor, "marked-days": days } = values;
    const marks = days?.split("|").map((day) => ["mark-day", id, day]) ?? [];
    return cursor === undefined ? marks : [["select-text", id, bound, cursor]];
  });
}

/** The states that specs ask for, as lines of the probe's script. */
export function toScript(specs, states = {}) {
  const wanted = [
    ...[...allObjects(specs)].map(({ id, interaction }) => [id, interaction ?? {}]),
    ...Object.entries(states),
  ];
  const focusVerb = wanted.filter(([, { focused }]) => focused).length > 1 ? "look-focused" : "focus";
  const defaults = [...allObjects(specs)].filter(({ properties }) => properties.values["has-default"]);
  return wanted
    .flatMap(([id, { state, part, focused }]) => [
      ...(focused ? [[focusVerb, id]] : []),
      ...(VERBS[state] ? [[VERBS[state], id, ...(part ? [part] : [])]] : []),
    ])
    .concat(defaults.length > 1 ? defaults.map(({ id }) => ["look-default", id]) : [])
    .sort((a, b) => VERB_ORDER.indexOf(a[0]) - VERB_ORDER.indexOf(b[0]));
}
