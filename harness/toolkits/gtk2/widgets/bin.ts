import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { atLeast, inset, padded, type Rect, type Size } from "../../../base/geometry/rect.ts";
import { Widget } from "./widget.ts";

const NO_SIZE: Size = { width: 0, height: 0 };

/** A container of one child, which by default gets all the room inside the border. */
export class Bin extends Widget {
  #child: Widget | undefined;

  get child(): Widget | undefined {
    return this.#child?.parent === this ? this.#child : undefined;
  }

  get visibleChild(): Widget | undefined {
    return this.child?.visible ? this.child : undefined;
  }

  get childRequest(): Size {
    return this.visibleChild?.request ?? NO_SIZE;
  }

  /** Replaces the child. */
  setChild<T extends Widget>(child: T): T {
    if (this.child) this.release(this.child);
    this.#child = child;
    return this.adopt(child);
  }

  override add(child: Widget, _role?: string): void {
    if (this.child) {
      const message = `${this.type} holds one child, and already has a ${this.child.type}; put them in a box`;
      throw new InputError(message, child.props.position(""));
    }
    this.setChild(child);
  }

  protected override measure(): Size {
    return padded(this.childRequest, this.borderWidth);
  }

  protected override place(box: Rect): void {
    this.visibleChild?.allocate(atLeast(inset(box, this.borderWidth), 1));
  }
}
