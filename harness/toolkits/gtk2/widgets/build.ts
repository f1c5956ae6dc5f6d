import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import type { ChildSpec, Interaction, ObjectSpec } from "../../../model/object-spec.ts";
import { Properties } from "../../common/builder/properties.ts";
import { SceneObjects } from "../../common/widgets/objects.ts";
import { joinSizeGroup } from "../../common/widgets/size-group.ts";
import { WIDGETS } from "./classes.ts";
import type { WidgetContext } from "./context.ts";
import type { Widget } from "./widget.ts";

/** Classes that GtkBuilder accepts as children, and that are no widgets. */
const PLAIN_OBJECTS = /^(AtkObject|Gtk(CellRenderer\w+|TreeViewColumn|TreeSelection|\w*Action|TextTag))$/;

/** Turns specs into widgets. Only the root is built, with whatever it refers to. */
export class TreeBuilder {
  readonly context: WidgetContext;
  /** The interactions that the specs themselves ask for. */
  readonly interactions = new Map<Widget, Interaction>();
  readonly #specs: readonly ObjectSpec[];
  readonly #finished = new Set<Widget>();

  constructor(specs: readonly ObjectSpec[], environment: Omit<WidgetContext, "objects">) {
    this.#specs = specs;
    this.context = { objects: new SceneObjects(specs, (spec) => this.#finish(this.#build(spec, []))), ...environment };
  }

  /** Builds a root, and returns the window that shows it, styled and ready for layout. */
  buildToplevel(spec: ObjectSpec): Widget {
    const { objects } = this.context;
    const toplevel = this.#finish(this.#build(spec, [])).asToplevel();
    if (!toplevel) throw new InputError(`the root of a scene must be a window or a menu, not a ${spec.type}`, spec.at);
    objects.toplevel = toplevel;
    for (const group of this.#specs.filter(({ type }) => type === "GtkSizeGroup")) {
      joinSizeGroup(group, (id) => objects.find(id));
    }
    this.#applyStyles(toplevel);
    return toplevel;
  }

  #build(spec: ObjectSpec, ancestors: readonly Widget[]): Widget {
    const widget = this.context.objects.register(this.#create(spec));
    this.#populate(widget, spec, ancestors);
    return widget;
  }

  #populate(widget: Widget, spec: ObjectSpec, ancestors: readonly Widget[]): void {
    if (ancestors.length > LIMITS.nesting)
      throw new InputError(`widgets nest more than ${LIMITS.nesting} deep`, spec.at);
    this.context.objects.bind(spec, widget);
    if (spec.interaction) this.interactions.set(widget, spec.interaction);
    const lineage = [widget, ...ancestors];
    for (const child of spec.children) {
      if (PLAIN_OBJECTS.test(child.object.type)) widget.addObject(child);
      else if (child.internal !== undefined) this.#configureInternal(child, child.internal, lineage);
      else {
        const made = this.#build(child.object, lineage);
        if (!made.isA("GtkWidget")) throw new InputError(`a ${made.type} can only be a scene's root`, child.object.at);
        made.packing = new Properties(`packing of ${made.type}`, child.packing, child.object.at);
        widget.add(made, child.role);
      }
    }
  }

  #configureInternal({ object, packing }: ChildSpec, name: string, lineage: readonly Widget[]): void {
    const part = lineage.map((owner) => owner.internalChild(name)).find((found) => found !== undefined);
    if (!part) throw new InputError(`${lineage[0]?.type} has no internal child "${name}"`, object.at);
    part.id = object.id;
    part.props.assign(object.properties);
    part.packing.assign(packing);
    part.tags.push(...object.tags);
    this.#populate(part, object, lineage);
    if ("position" in packing.values) part.parent?.reorder(part, part.packing.int("position", -1));
  }

  #create(spec: ObjectSpec): Widget {
    const { type, at } = spec;
    const { classes, report, application } = this.context;
    if (!classes.has(type)) {
      const cure = `declare its parent in the scene's options, as in classes: { ${type}: "GtkVBox" }`;
      throw new InputError(`unknown class ${type}${didYouMean(type, classes.names()) || `; ${cure}`}`, at);
    }
    const nearest = classes.ancestry(type).find((name) => Object.hasOwn(WIDGETS, name) || classes.standIns.has(name));
    const standIn = nearest === undefined || WIDGETS[nearest] ? undefined : classes.standIns.get(nearest);
    const ancestry = classes.ancestry(standIn ?? type);
    const own = application && ancestry.find((name) => Object.hasOwn(application.classes, name));
    if (own) return application.create(own, this.context, spec);
    const drawn = ancestry.find((name) => Object.hasOwn(WIDGETS, name));
    const Class = drawn === undefined ? undefined : WIDGETS[drawn];
    if (!Class) throw new InputError(`themeshot cannot draw a ${type}`, at);
    if (drawn !== type && drawn !== ancestry.find((name) => name.startsWith("Gtk"))) {
      report({ rule: "unsupported", severity: "warning", message: `${type} is drawn as a plain ${drawn}`, at });
    }
    return new Class(this.context, spec);
  }

  /** Finishes each widget once, children first, and then the children that finishing made. */
  #finish(widget: Widget): Widget {
    if (this.#finished.has(widget)) return widget;
    this.#finished.add(widget);
    for (const child of [...widget.children]) this.#finish(child);
    widget.finish();
    for (const child of [...widget.children]) this.#finish(child);
    return widget;
  }

  #applyStyles(widget: Widget): void {
    this.#finish(widget).applyStyle();
    for (const child of [...widget.children]) this.#applyStyles(child);
  }
}
