import { clamp } from "../../../base/geometry/numbers.ts";
import type { Size } from "../../../base/geometry/rect.ts";
import type { ObjectSpec } from "../../../model/object-spec.ts";
import type { Painter } from "../../gtk2/paint/painter.ts";
import type { WidgetContext } from "../../gtk2/widgets/context.ts";
import { Widget } from "../../gtk2/widgets/widget.ts";
import { DPI, FRAME } from "../catalog.ts";
import type { Part, Program } from "../drawing/part.ts";
import { PROGRAM_CLASS, runningDatabase, TOOLKITS, type Toolkit } from "../emacs-defaults.ts";
import type { Resources } from "../load.ts";
import { type Reader, Scope } from "../scope.ts";

const [LEAST_DPI, MOST_DPI] = [24, 960];

/** Puts a part that X resources style into the widget tree. What it reads is recorded on the widget's style. */
export abstract class XWidget<P extends Part = Part> extends Widget {
  readonly #resources: Resources;
  #part: P | undefined;

  constructor(context: WidgetContext, spec: ObjectSpec, resources: Resources) {
    super(context, spec);
    this.#resources = resources;
  }

  protected abstract makePart(program: Program): P;

  get part(): P {
    this.#part ??= this.makePart(this.program);
    return this.#part;
  }

  protected get toolkit(): Toolkit {
    return this.props.choice("toolkit", TOOLKITS, "lucid");
  }

  protected get program(): Program {
    const { report, typesetter } = this.context;
    const database = runningDatabase(this.#resources, this.toolkit);
    const reader: Reader = { database, report, record: (read) => this.style.record(read) };
    const dpi = clamp(new Scope(reader, [["Xft", "Program"]]).get(DPI) ?? this.context.dpi, LEAST_DPI, MOST_DPI);
    const scope = new Scope(reader, [[this.#resources.programName, PROGRAM_CLASS]]);
    return { scope, typesetter, dpi, gamma: scope.get(FRAME.screenGamma) };
  }

  override get hasWindow(): boolean {
    return true;
  }

  protected override measure(): Size {
    const { width, height } = this.part;
    return { width, height };
  }

  override paint(painter: Painter): void {
    painter.inWindow(this.allocation, undefined, (inside) => {
      inside.draw((canvas) => this.part.draw(canvas, this.allocation));
      super.paint(inside);
    });
  }
}
