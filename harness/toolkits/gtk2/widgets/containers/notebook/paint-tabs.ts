import { inset, insetBy, intersect, isEmpty, type Rect } from "../../../../../base/geometry/rect.ts";
import type { State } from "../../../../../model/state.ts";
import type { Arrow, Shadow } from "../../../paint/enums.ts";
import type { Painter } from "../../../paint/painter.ts";
import type { Stepper } from "../../controls/range-layout.ts";
import type { Widget } from "../../widget.ts";
import { orientRect } from "../orient.ts";
import { borderOn, OPPOSITE } from "../sides.ts";
import { pointsBack } from "./arrows.ts";
import type { Tab } from "./page.ts";
import type { TabStrip } from "./tab-strip.ts";

/** The scroll arrow that the pointer is on. */
export interface Pointer {
  readonly arrow: Stepper;
  readonly held: boolean;
}

function isExposed(painter: Painter, box: Rect): boolean {
  return !isEmpty(intersect(box, painter.area));
}

function paintPageFrame(painter: Painter, strip: TabStrip, inside: Rect): void {
  const { side, horizontal } = strip.metrics;
  const tab = orientRect(strip.boxes.get(strip.current) ?? inside, horizontal);
  painter.call({
    function: "box_gap",
    detail: "notebook",
    state: "normal",
    shadow: "out",
    rect: insetBy(inside, borderOn(side, strip.depth)),
    gapSide: side,
    gapStart: tab.x - orientRect(inside, horizontal).x,
    gapWidth: tab.width,
  });
}

function paintTab(painter: Painter, strip: TabStrip, tab: Tab): void {
  const box = strip.boxes.get(tab);
  if (!box || !isExposed(painter, box)) return;
  const state = tab === strip.current ? "normal" : "active";
  const gapSide = OPPOSITE[strip.metrics.side];
  painter.call({ function: "extension", detail: "tab", state, shadow: "out", rect: box, gapSide });
}

function arrowLook(notebook: Widget, strip: TabStrip, arrow: Stepper, pointer?: Pointer): [State, Shadow] {
  // From right to left the two kinds of arrow change places, even where they point up and down.
  const limit = strip.tabs.at(pointsBack(arrow) === notebook.isRtl ? -1 : 0);
  if (limit === strip.current) return ["insensitive", "etched-in"];
  if (pointer?.arrow !== arrow) return [notebook.state, "out"];
  return pointer.held ? ["active", "in"] : ["prelight", "out"];
}

function paintArrows(painter: Painter, notebook: Widget, strip: TabStrip, pointer?: Pointer): void {
  if (!strip.arrowStrip || isEmpty(painter.area)) return;
  const { arrows } = strip;
  const [back, on]: [Arrow, Arrow] = strip.metrics.horizontal ? ["left", "right"] : ["up", "down"];
  for (const arrow of arrows.present) {
    const [state, shadow] = arrowLook(notebook, strip, arrow, pointer);
    painter.unclipped.arrow(
      "notebook",
      state,
      shadow,
      pointsBack(arrow) ? back : on,
      arrows.locate(arrow, strip.arrowStrip),
    );
  }
}

/** The page's frame, the tabs, the arrows and the focus. The current tab comes last, so that it covers its neighbours. */
export function paintTabs(painter: Painter, notebook: Widget, strip: TabStrip, pointer?: Pointer): void {
  const { current } = strip;
  paintPageFrame(painter, strip, inset(notebook.allocation, notebook.borderWidth));
  const others = strip.tabs.filter((tab) => tab !== current);
  for (const tab of strip.reversed ? others : others.reverse()) paintTab(painter, strip, tab);
  paintArrows(painter, notebook, strip, pointer);
  paintTab(painter, strip, current);
  if (notebook.hasFocus && !current.label.hasWindow && isExposed(painter, current.label.allocation)) {
    painter.unclipped.focus("tab", notebook.state, inset(current.label.allocation, -strip.metrics.focusWidth));
  }
}
