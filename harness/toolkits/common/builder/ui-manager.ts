import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import {
  type ChildSpec,
  NO_PROPERTIES,
  type ObjectSpec,
  objectSpec,
  type Tag,
  tag,
  tagsIn,
} from "../../../model/object-spec.ts";
import { stockItem } from "../icons/stock-items.ts";
import { acceleratorTag } from "./accelerator-tag.ts";
import { Action } from "./action.ts";

/** An action, as its group holds it. */
interface Entry {
  readonly child: ChildSpec;
  readonly action: Action;
}

interface Source {
  readonly actions: ReadonlyMap<string | undefined, Entry>;
  readonly showsAccelerators: boolean;
  readonly inToolbar: boolean;
}

/** Of two actions with one name, that of the earlier group is found. */
function actionsOf(manager: ObjectSpec): Source["actions"] {
  const entries = manager.children.flatMap(({ object: group }) =>
    group.children.map((child) => [child.object.id, { child, action: new Action(child.object, group) }] as const),
  );
  return new Map(entries.reverse());
}

function nameOf({ name, attributes }: Tag): string {
  return attributes.name ?? attributes.action ?? name;
}

function asChild(object: ObjectSpec, role?: string): ChildSpec {
  return { object, role, packing: NO_PROPERTIES, tags: [] };
}

/** The items of a menu or a toolbar in their order, with each placeholder replaced by what it holds. */
function elementsIn({ children }: Tag): Tag[] {
  const isFirst = ({ attributes }: Tag): boolean => attributes.position === "top";
  const ordered = [...children.filter(isFirst).reverse(), ...children.filter((child) => !isFirst(child))];
  return ordered.flatMap((child) => (child.name === "placeholder" ? elementsIn(child) : [child]));
}

function separator({ attributes }: Tag, { inToolbar }: Source): ChildSpec {
  const expand = inToolbar && attributes.expand === "true";
  if (!inToolbar) return asChild(objectSpec("GtkSeparatorMenuItem", { visible: true }));
  return {
    ...asChild(objectSpec("GtkSeparatorToolItem", { visible: true, draw: !expand })),
    packing: { values: { expand } },
  };
}

/** An action with no key still has an accelerator, a blank one that takes a little room. */
function acceleratorOf({ child, action }: Entry): Tag {
  const stock = stockItem(action.stock ?? "")?.accelerator;
  const own = child.tags.findLast(({ name }) => name === "accelerator");
  return own ?? (stock === undefined ? tag("accelerator") : acceleratorTag(stock));
}

function itemType({ isToggle }: Action, { inToolbar }: Source): string {
  if (inToolbar) return isToggle ? "GtkToggleToolButton" : "GtkToolButton";
  return isToggle ? "GtkCheckMenuItem" : "GtkImageMenuItem";
}

/** An element gives no item when its action is hidden, or when it is a menu with nothing to show. */
function item(element: Tag, source: Source): ChildSpec[] {
  if (element.name === "separator") return [separator(element, source)];
  const entry = source.actions.get(element.attributes.action);
  if (!entry) {
    const message = `<${element.name}> names the action "${element.attributes.action ?? ""}", which its GtkUIManager does not have`;
    throw new InputError(message, element.at);
  }
  const { action, child } = entry;
  const inner = element.name === "menu" ? tidied(items(element, source)) : undefined;
  if (!action.is("visible") || (inner?.length === 0 && action.props.flag("hide-if-empty", true))) return [];
  const values = { name: nameOf(element), "related-action": child.object };
  const tags = source.showsAccelerators ? [acceleratorOf(entry)] : [];
  const children = inner ? [asChild({ ...objectSpec("GtkMenu"), children: inner }, "submenu")] : [];
  return [asChild({ ...objectSpec(itemType(action, source), values, tags), children, at: element.at })];
}

function items(parent: Tag, source: Source): ChildSpec[] {
  return elementsIn(parent).flatMap((element) => item(element, source));
}

/** Drops the separators that separate nothing. One that expands always stays. */
function tidied(children: readonly ChildSpec[]): ChildSpec[] {
  const isSeparator = ({ object }: ChildSpec): boolean => object.type.startsWith("GtkSeparator");
  const isOptional = (child: ChildSpec): boolean => isSeparator(child) && !child.packing.values.expand;
  const kept = children.filter((child, index) => !isOptional(child) || !isSeparator(children[index - 1] ?? child));
  return kept.filter((child) => child !== kept.at(-1) || !isOptional(child));
}

function construct(object: ObjectSpec, manager: ObjectSpec): ObjectSpec {
  const root = tagsIn(manager.tags, "ui").find((element) => nameOf(element) === object.id);
  if (!root) throw new InputError(`the <ui> of ${manager.id} has nothing named "${object.id}"`, object.at);
  const showsAccelerators = root.name === "menubar" || root.attributes.accelerators === "true";
  const made = items(root, { actions: actionsOf(manager), showsAccelerators, inToolbar: root.name === "toolbar" });
  return {
    ...object,
    properties: { ...object.properties, values: { name: nameOf(root), visible: true, ...object.properties.values } },
    children: [...(root.name === "menubar" ? made : tidied(made)), ...object.children],
  };
}

/** Fills each menu bar, pop-up menu and toolbar whose `constructor` is a GtkUIManager with the items that it describes. */
export function expandUiManagers(objects: readonly ObjectSpec[]): ObjectSpec[] {
  const expand = (object: ObjectSpec): ObjectSpec => {
    const maker = object.tags.find(({ name }) => name === "constructor")?.attributes.id;
    if (maker === undefined) {
      const children = object.children.map((child) => ({ ...child, object: expand(child.object) }));
      return object.type === "GtkUIManager" ? object : { ...object, children };
    }
    const manager = objects.find(({ id, type }) => id === maker && type === "GtkUIManager");
    if (!manager) throw new InputError(`"constructor" is "${maker}", but must be the id of a GtkUIManager`, object.at);
    return construct(object, manager);
  };
  return objects.map(expand);
}
