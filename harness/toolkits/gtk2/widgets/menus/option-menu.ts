import { half, largest } from "../../../../base/geometry/numbers.ts";
import {
  atLeast,
  type Border,
  inset,
  insetBy,
  NO_BORDER,
  padded,
  type Rect,
  rect,
  type Size,
} from "../../../../base/geometry/rect.ts";
import type { Painter } from "../../paint/painter.ts";
import { Button } from "../basic/button.ts";
import { Menu } from "./menu.ts";

const TAB_SIZE: Size = { width: 7, height: 13 };
const TAB_SPACING: Border = { left: 7, right: 5, top: 2, bottom: 2 };
/** The same in both directions. */
const CHILD_SPACING: Border = { left: 4, right: 1, top: 1, bottom: 1 };

/** A button that shows the first choice of its menu, and is large enough for any of them. */
export class OptionMenu extends Button {
  #menu: Menu | undefined;
  #largestChoice: Size = { width: 0, height: 0 };

  override finish(): void {
    const { props } = this;
    if (!props.has("receives-default")) props.set("receives-default", false);
    const menu = this.context.objects.widget(props, "menu");
    if (menu) this.#menu = menu instanceof Menu ? menu : props.refuse("menu", "a GtkMenu");
    else super.finish();
  }

  /** The choices are measured in the styles that they have in the menu. Then the first moves into the button. */
  override applyStyle(): void {
    const menu = this.#menu;
    if (!menu) return;
    menu.asToplevel();
    const sizes = menu.visibleItems.flatMap(({ child }) => child?.request ?? []);
    const most = (axis: keyof Size): number => largest(sizes.map((size) => size[axis]));
    this.#largestChoice = { width: most("width"), height: most("height") };
    const choice = menu.items.find(({ child }) => child)?.child;
    if (!choice) return;
    if (!choice.isSensitive) choice.setState("insensitive");
    this.setChild(choice);
    for (const moved of [choice, ...choice.descendants()]) moved.queueResize();
  }

  get #tab(): Size {
    return this.style.size("indicator-size") ?? TAB_SIZE;
  }

  get #tabSpacing(): Border {
    return this.style.border("indicator-spacing") ?? TAB_SPACING;
  }

  get #tabRoom(): number {
    const { left, right } = this.#tabSpacing;
    return left + this.#tab.width + right;
  }

  #besideTab(box: Rect): Rect {
    return insetBy(box, { ...NO_BORDER, [this.isRtl ? "left" : "right"]: this.#tabRoom });
  }

  get #margin(): Size {
    const edge = this.borderWidth + this.focusExtent;
    return { width: edge + this.style.xthickness, height: edge + this.style.ythickness };
  }

  protected override measure(): Size {
    const { childRequest } = this;
    const { top, bottom } = this.#tabSpacing;
    const width = Math.max(childRequest.width, this.#largestChoice.width) + this.#tabRoom;
    const height = Math.max(childRequest.height, this.#largestChoice.height, top + this.#tab.height + bottom);
    const content = {
      width: CHILD_SPACING.left + width + CHILD_SPACING.right,
      height: CHILD_SPACING.top + height + CHILD_SPACING.bottom,
    };
    return padded(content, this.#margin.width, this.#margin.height);
  }

  protected override place(box: Rect): void {
    const room = insetBy(inset(box, this.#margin.width, this.#margin.height), CHILD_SPACING);
    this.visibleChild?.allocate(atLeast(this.#besideTab(room), 1));
  }

  protected override paintFace(painter: Painter): void {
    const { style, state } = this;
    const outer = inset(this.allocation, this.borderWidth);
    const focusOutside = this.hasFocus && !style.flag("interior-focus");
    const face = focusOutside ? inset(outer, this.focusExtent) : outer;
    painter.box("optionmenu", state, "out", face);

    const { width, height } = this.#tab;
    const margin = this.#tabSpacing.right + style.xthickness;
    const x = this.isRtl ? face.x + margin : face.x + face.width - margin - width;
    const tab = rect(x, face.y + half(face.height - height), width, height);
    painter.call({ function: "tab", detail: "optionmenutab", state, shadow: "out", rect: tab });

    if (!this.hasFocus) return;
    const padding = style.number("focus-padding");
    const inner = this.#besideTab(inset(face, style.xthickness + padding, style.ythickness + padding));
    painter.focus("button", state, focusOutside ? outer : inner);
  }
}
