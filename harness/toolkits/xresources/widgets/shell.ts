import { BLACK } from "../../../base/color/color.ts";
import { enclose, inset, type Rect, rect, type Size } from "../../../base/geometry/rect.ts";
import type { Painter } from "../../gtk2/paint/painter.ts";
import type { Widget } from "../../gtk2/widgets/widget.ts";
import { FRAME, TOOLKIT } from "../catalog.ts";
import { drawBorder } from "../drawing/bevels.ts";
import type { Part, Program } from "../drawing/part.ts";
import { EmacsMenuBar } from "./menus.ts";
import { XWidget } from "./x-widget.ts";

/** What shows where an open menu reaches past the frame. */
const DESKTOP = { red: 0x8080, green: 0x8080, blue: 0x8080 };

interface Layout extends Part {
  readonly bar: Rect;
  readonly text: Rect;
  readonly menu: { readonly part: Part; readonly box: Rect } | undefined;
}

/** The window of a Lucid or Motif Emacs: a border around the menu bar and Emacs's own area. */
export class EmacsShell extends XWidget<Layout> {
  override add(child: Widget): void {
    this.adopt(child);
  }

  override asToplevel(): Widget {
    return this;
  }

  override applyStyle(): void {
    if (this.program.scope.get(FRAME.menuBar) === false) this.#bar?.props.set("visible", false);
  }

  get #bar(): EmacsMenuBar | undefined {
    return this.visibleChildren.find((child) => child instanceof EmacsMenuBar);
  }

  protected override makePart({ scope }: Program): Layout {
    const border = scope.get(TOOLKIT.borderWidth) ?? 0;
    const { width, height }: Size = this.children.at(-1)?.request ?? { width: 1, height: 1 };
    const bar = rect(border, border, width, this.#bar?.request.height ?? 0);
    const divider = rect(border, border + bar.height, width, this.#bar && this.toolkit === "lucid" ? 1 : 0);
    const text = rect(border, divider.y + divider.height, width, height);
    const window = inset(enclose([bar, text]), -border);
    const open = this.#bar?.part.open;
    const menu = open && {
      part: open.menu,
      box: rect(bar.x + open.x, bar.y + open.y, open.menu.width, open.menu.height),
    };
    return {
      ...enclose([window, menu?.box ?? window]),
      bar,
      text,
      menu,
      draw(canvas, box) {
        canvas.fillRect(box, DESKTOP);
        drawBorder(canvas, window, border, () => scope.get(TOOLKIT.borderColor) ?? BLACK);
        if (divider.height > 0)
          canvas.fillRect(divider, scope.child("pane", "Paned").get(TOOLKIT.internalBorderColor) ?? BLACK);
      },
    };
  }

  protected override place(): void {
    this.#bar?.allocate(this.part.bar);
    this.children.at(-1)?.allocate(this.part.text);
  }

  override paint(painter: Painter): void {
    super.paint(painter);
    const { menu } = this.part;
    if (menu)
      painter.inWindow(menu.box, undefined, (inside) => inside.draw((canvas) => menu.part.draw(canvas, menu.box)));
  }
}
