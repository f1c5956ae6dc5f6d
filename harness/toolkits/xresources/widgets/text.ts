import { isEmpty, type Rect } from "../../../base/geometry/rect.ts";
import { tagsIn } from "../../../model/object-spec.ts";
import type { Widget } from "../../gtk2/widgets/widget.ts";
import { FRAME } from "../catalog.ts";
import type { Program } from "../drawing/part.ts";
import { Frame } from "../frame/frame.ts";
import { XWidget } from "./x-widget.ts";

/** Emacs's own area. In a GTK window it holds GTK's scroll bar, and switches the bars beside it on and off. */
export class EmacsText extends XWidget<Frame> {
  override add(scrollBar: Widget): void {
    this.adopt(scrollBar);
  }

  override get classPath(): string {
    return this.toolkit === "gtk" ? `${this.parent?.classPath}.GtkFixed` : super.classPath;
  }

  override applyStyle(): void {
    const { scope } = this.program;
    for (const sibling of this.parent?.children ?? []) {
      const isToolBar = sibling.isA("GtkHandleBox") || sibling.isA("GtkToolbar");
      const resource = sibling.isA("GtkMenuBar") ? FRAME.menuBar : isToolBar && FRAME.toolBar;
      if (resource && scope.get(resource) === false) sibling.props.set("visible", false);
    }
  }

  protected override makePart(program: Program): Frame {
    const { props, toolkit, tags, children } = this;
    return new Frame(program, {
      toolkit,
      columns: props.int("columns", 50),
      rows: props.int("rows", 10),
      buffer: props.string("buffer") ?? "*scratch*",
      prompt: props.string("prompt") ?? "",
      lines: tagsIn(tags, "lines"),
      gtkScrollBar: children[0]?.request.width,
    });
  }

  protected override place(box: Rect): void {
    const room = this.part.scrollBarIn(box);
    for (const scrollBar of this.children) {
      scrollBar.childVisible = !isEmpty(room);
      scrollBar.allocate(room);
    }
  }
}
