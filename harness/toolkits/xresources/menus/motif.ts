import { largest } from "../../../base/geometry/numbers.ts";
import { translate } from "../../../base/geometry/rect.ts";
import { TOOLKIT } from "../catalog.ts";
import { drawBox } from "../drawing/bevels.ts";
import type { Part, Program } from "../drawing/part.ts";
import type { Scope } from "../scope.ts";
import { type Bar, type Item, isOpen, type Lineup, lineUp } from "./item.ts";
import { MotifItem, motifBackground, motifBevel } from "./motif-item.ts";

function arrange(scope: Scope, parts: readonly Part[], way: "row" | "column"): Part & Lineup<Part> {
  const bevel = motifBevel(scope);
  const usual = way === "row" ? 3 : 0;
  const lineup = lineUp(parts, way, {
    width: bevel.thickness + (scope.get(TOOLKIT.marginWidth) ?? usual),
    height: bevel.thickness + (scope.get(TOOLKIT.marginHeight) ?? usual),
  });
  return {
    ...lineup,
    draw(canvas, box) {
      canvas.fillRect(box, motifBackground(scope));
      for (const [part, cell] of lineup.cells) part.draw(canvas, translate(cell, box.x, box.y));
      drawBox(canvas, box, bevel);
    },
  };
}

function column(program: Program, scope: Scope, items: readonly Item[]): Part {
  const widgets = items.map((item) => new MotifItem(program, scope, item, false));
  const own = widgets.filter(({ item }) => item.role === "item").map(({ gutters }) => gutters);
  const shared = { left: largest(own.map(({ left }) => left)), right: largest(own.map(({ right }) => right)) };
  const parts = widgets.map((widget) => widget.part(widget.item.role === "item" ? shared : widget.gutters));
  return arrange(scope, parts, "column");
}

export function motifBar(program: Program, items: readonly Item[]): Bar {
  const scope = program.scope.child("pane", "XmMainWindow").child("menubar", "XmRowColumn");
  const widgets = items.map((item) => new MotifItem(program, scope, item, true));
  const row = arrange(
    scope,
    widgets.map((widget) => widget.part(widget.gutters)),
    "row",
  );
  const index = items.findIndex(isOpen);
  const [item, box] = [items[index], row.cells[index]?.[1]];
  if (!item || !box) return { ...row, open: undefined };
  const pulldown = scope.child("popup_", "XmMenuShell").child(item.label, "XmRowColumn");
  return { ...row, open: { x: box.x, y: box.y + box.height, menu: column(program, pulldown, item.items) } };
}

export function motifPopup(program: Program, items: readonly Item[]): Part {
  return column(program, program.scope.child("menu", "XmRowColumn"), items);
}
