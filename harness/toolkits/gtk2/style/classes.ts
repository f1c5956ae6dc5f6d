import { ClassTree, parentsFrom, splitNames } from "../../common/widgets/class-tree.ts";
import { IMPLEMENTERS, SUBCLASSES } from "./class-table.ts";

const PARENTS = new Map(parentsFrom(SUBCLASSES));
const INTERFACES = new Map(Object.entries(IMPLEMENTERS).map(([name, classes]) => [name, splitNames(classes)]));

/** GTK 2's classes, with those that a scene adds to them. */
export class Classes extends ClassTree {
  /** Classes of GTK's own among the declared ones, whose content the scene supplies, each with the class to draw it as. */
  readonly standIns: ReadonlyMap<string, string>;

  constructor(declared: Readonly<Record<string, string>> = {}) {
    super(PARENTS, declared);
    this.standIns = new Map(Object.entries(declared).filter(([name]) => PARENTS.has(name)));
  }

  /** `ancestor` may also be an interface, such as `GtkEditable`. */
  override isA(type: string, ancestor: string): boolean {
    return super.isA(type, ancestor) || (INTERFACES.get(ancestor)?.some((name) => super.isA(type, name)) ?? false);
  }
}
