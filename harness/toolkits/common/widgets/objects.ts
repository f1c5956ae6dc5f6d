import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { allObjects, type ObjectSpec } from "../../../model/object-spec.ts";
import type { Properties } from "../builder/properties.ts";

/** What the code that all versions of GTK share needs of a widget. */
export interface SceneWidget {
  readonly id: string | undefined;
  readonly props: Properties;
  readonly context: {
    readonly objects: Pick<SceneObjects<SceneWidget>, "all" | "ids" | "specOf" | "reference" | "shared">;
  };
}

/** The objects of one shot, and the references between them. */
export class SceneObjects<Widget extends SceneWidget> {
  /** Every widget made so far, in order, internal and unshown ones too. */
  readonly widgets: Widget[] = [];
  toplevel: Widget | undefined;
  /** Every object of the scene, in the order written. */
  readonly all: readonly ObjectSpec[];
  readonly #specs = new Map<string, ObjectSpec>();
  readonly #built = new Map<ObjectSpec, Widget>();
  readonly #sources = new Map<object, ObjectSpec>();
  readonly #models = new Map<ObjectSpec, unknown>();
  readonly #build: (spec: ObjectSpec) => Widget;
  #cells = 0;

  constructor(specs: readonly ObjectSpec[], build: (spec: ObjectSpec) => Widget) {
    this.#build = build;
    this.all = [...allObjects(specs)];
    for (const spec of this.all) {
      if (spec.id === undefined) continue;
      if (this.#specs.has(spec.id)) throw new InputError(`two objects have the id "${spec.id}"`, spec.at);
      this.#specs.set(spec.id, spec);
    }
  }

  get ids(): string[] {
    return [...this.#specs.keys()];
  }

  isShown(root: object): boolean {
    return root === this.toplevel;
  }

  register<T extends Widget>(widget: T): T {
    if (this.widgets.push(widget) > LIMITS.widgets) {
      throw new InputError(`the scene has more than ${LIMITS.widgets} widgets`, widget.props.position(""));
    }
    return widget;
  }

  countCell({ at }: ObjectSpec): void {
    if (++this.#cells > LIMITS.cells)
      throw new InputError(`the scene's lists have more than ${LIMITS.cells} cells`, at);
  }

  /** Notes which widget was made from a spec. */
  bind(spec: ObjectSpec, widget: Widget): void {
    this.#built.set(spec, widget);
    this.#sources.set(widget, spec);
  }

  specOf(widget: object): ObjectSpec | undefined {
    return this.#sources.get(widget);
  }

  builtFrom(spec: ObjectSpec): Widget | undefined {
    return this.#built.get(spec);
  }

  spec(id: string): ObjectSpec | undefined {
    return this.#specs.get(id);
  }

  /** The widget with this id, if the shown root holds it or something referred to it. */
  find(id: string): Widget | undefined {
    const spec = this.#specs.get(id);
    return spec && this.#built.get(spec);
  }

  /** The widget that one of a scene's options names. */
  named(id: string, option: string): Widget {
    const widget = this.find(id);
    if (widget) return widget;
    throw new InputError(
      `the scene's ${option} name "${id}", but no widget shown has that id${didYouMean(id, this.ids)}`,
    );
  }

  /** The object that a property refers to. */
  reference(props: Properties, name: string): ObjectSpec | undefined {
    const value = props.raw(name);
    if (value === undefined || value === "" || typeof value === "object") return value || undefined;
    const found = this.#specs.get(String(value));
    if (found) return found;
    const message = `"${name}" refers to "${value}", but no object has that id${didYouMean(String(value), this.ids)}`;
    props.warn(name, message);
    return undefined;
  }

  /** The widget that a property refers to, made now if it stands outside the root. Use it from `finish` on. */
  widget(props: Properties, name: string): Widget | undefined {
    const spec = this.reference(props, name);
    return spec && (this.#built.get(spec) ?? this.#build(spec));
  }

  /** One model for an object that is no widget, however many widgets use it. */
  shared<T>(spec: ObjectSpec, make: () => T): T {
    if (!this.#models.has(spec)) this.#models.set(spec, make());
    return this.#models.get(spec) as T;
  }
}
