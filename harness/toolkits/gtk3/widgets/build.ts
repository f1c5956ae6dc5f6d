import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import type { ChildSpec, Interaction, ObjectSpec } from "../../../model/object-spec.ts";
import { Properties } from "../../common/builder/properties.ts";
import { SceneObjects } from "../../common/widgets/objects.ts";
import { joinSizeGroup } from "../../common/widgets/size-group.ts";
import { WIDGETS } from "./classes.ts";
import type { WidgetClass, WidgetContext } from "./context.ts";
import { reportUndrawn } from "./undrawn.ts";
import type { Widget } from "./widget.ts";
import type { WidgetLayout } from "./widget-layout.ts";
import { Window } from "./windows/window.ts";

/** Classes that GtkBuilder accepts as children, and that are no widgets. */
const PLAIN_OBJECTS = /^(AtkObject|Gtk(CellRenderer\w+|CellArea\w*|TreeViewColumn|TreeSelection|\w*Action|TextTag))$/;

export type Environment = Omit<WidgetContext, "objects" | "classFor">;

/** Turns specs into widgets. Only the root is built, with whatever it refers to and the popovers that point at it. */
export class TreeBuilder {
  readonly context: WidgetContext;
  /** The interactions that the specs themselves ask for. */
  readonly interactions = new Map<Widget, Interaction>();
  readonly #specs: readonly ObjectSpec[];
  readonly #finished = new Set<Widget>();

  constructor(specs: readonly ObjectSpec[], environment: Environment) {
    this.#specs = specs;
    this.context = {
      ...environment,
      objects: new SceneObjects(specs, (spec) => this.#finish(this.#build(spec, []))),
      classFor: (spec) => this.#classFor(spec),
    };
  }

  /** Builds a root, and returns the window that shows it, styled and ready for layout. */
  buildToplevel(spec: ObjectSpec): Window {
    const { objects } = this.context;
    const toplevel = this.#finish(this.#build(spec, [])).asToplevel();
    if (!(toplevel instanceof Window)) {
      throw new InputError(`the root of a scene must be a window or a menu, not a ${spec.type}`, spec.at);
    }
    objects.toplevel = toplevel;
    this.#buildPopovers();
    for (const group of this.#specs.filter(({ type }) => type === "GtkSizeGroup")) {
      joinSizeGroup<WidgetLayout>(group, (id) => objects.find(id));
    }
    this.#finishAll(toplevel);
    toplevel.refresh();
    this.#applyStyles(toplevel);
    return toplevel;
  }

  /** A popover stands outside the window in a GtkBuilder file, and joins it when it is finished. */
  #buildPopovers(): void {
    const { objects, classes } = this.context;
    for (const spec of this.#specs.filter(({ type }) => classes.isA(type, "GtkPopover"))) {
      const anchor = objects.reference(new Properties(spec.type, spec.properties, spec.at), "relative-to");
      if (anchor && objects.builtFrom(anchor) && !objects.builtFrom(spec)) this.#finish(this.#build(spec, []));
    }
  }

  #build(spec: ObjectSpec, ancestors: readonly Widget[]): Widget {
    const widget = this.context.objects.register(new (this.#classFor(spec))(this.context, spec));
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
      else {
        const made =
          child.internal === undefined
            ? this.#addChild(widget, child, lineage)
            : this.#configureInternal(child, child.internal, lineage);
        if ("position" in child.packing.values && made.packing.has("position"))
          made.parent?.reorder(made, made.packing.int("position", -1));
      }
    }
  }

  #addChild(parent: Widget, { object, packing, role }: ChildSpec, lineage: readonly Widget[]): Widget {
    const child = this.#build(object, lineage);
    if (child.isA("GtkWindow") || !child.isA("GtkWidget"))
      throw new InputError(`a ${child.type} can only be a scene's root`, object.at);
    child.packing = new Properties(`packing of ${child.type}`, packing, object.at);
    parent.add(child, role);
    return child;
  }

  #configureInternal({ object, packing }: ChildSpec, name: string, lineage: readonly Widget[]): Widget {
    const part = lineage.map((owner) => owner.internalChild(name)).find((found) => found !== undefined);
    if (!part) throw new InputError(`${lineage[0]?.type} has no internal child "${name}"`, object.at);
    part.id = object.id;
    part.props.assign(object.properties);
    // GTK ignores the packing of a part that lies deeper than the file says.
    if (part.parent === lineage[0]) part.packing.assign(packing);
    part.addTags(object.tags);
    this.#populate(part, object, lineage);
    return part;
  }

  #classFor({ type, at }: Pick<ObjectSpec, "type" | "at">): WidgetClass {
    const { classes, report } = this.context;
    if (!classes.has(type)) {
      const cure = `declare its parent in the scene's options, as in classes: { ${type}: "GtkBox" }`;
      throw new InputError(`unknown class ${type}${didYouMean(type, classes.names()) || `; ${cure}`}`, at);
    }
    const ancestry = classes.ancestry(type);
    const drawn = ancestry.find((name) => Object.hasOwn(WIDGETS, name));
    const Class = drawn === undefined ? undefined : WIDGETS[drawn];
    if (!Class) throw new InputError(`themeshot cannot draw a ${type}`, at);
    if (drawn !== type && drawn !== ancestry.find((name) => name.startsWith("Gtk"))) {
      report({ rule: "unsupported", severity: "warning", message: `${type} is drawn as a plain ${drawn}`, at });
    }
    return Class;
  }

  /** Finishes each widget once, children first, and then the children that finishing made. */
  #finish(widget: Widget): Widget {
    if (this.#finished.has(widget)) return widget;
    this.#finished.add(widget);
    for (const child of [...widget.children]) this.#finish(child);
    widget.finish();
    reportUndrawn(widget);
    for (const child of [...widget.children]) this.#finish(child);
    return widget;
  }

  /** Reaches widgets that were put under one that had already been finished. */
  #finishAll(widget: Widget): void {
    for (const child of [...this.#finish(widget).children]) this.#finishAll(child);
  }

  #applyStyles(widget: Widget): void {
    if (!this.#finished.has(widget)) this.#finish(widget).refresh();
    widget.applyStyle();
    for (const child of [...widget.children]) this.#applyStyles(child);
  }
}
