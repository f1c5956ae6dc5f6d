import { ClassTree, parentsFrom, splitNames } from "../../common/widgets/class-tree.ts";
import { IMPLEMENTERS, SUBCLASSES } from "./class-table.ts";

const PARENTS = new Map(parentsFrom(SUBCLASSES));
const INTERFACES = new Map(Object.entries(IMPLEMENTERS).map(([name, classes]) => [name, splitNames(classes)]));

/** GTK 2's classes, with those that a scene adds to them. */
export class Classes extends ClassTree {
  constructor(declared: Readonly<Record<string, string>> = {}) {
    super(PARENTS, declared);
  }

  /** `ancestor` may also be an interface, such as `GtkEditable`. */
  override isA(type: string, ancestor: string): boolean {
    return super.isA(type, ancestor) || (INTERFACES.get(ancestor)?.some((name) => super.isA(type, name)) ?? false);
  }
}
