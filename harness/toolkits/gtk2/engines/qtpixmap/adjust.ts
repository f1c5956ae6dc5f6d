import { rect, translate } from "../../../../base/geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { PaintedWidget } from "../../paint/painted-widget.ts";
import type { EngineOption } from "../../rc/engine-syntax.ts";
import type { Style } from "../../style/style.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { closest } from "../kit/ancestry.ts";
import { SETTINGS } from "./options.ts";

// The engine's global settings. Each changes a call and hands it on.

function highlightsChecks(style: Style): boolean {
  return style.option(SETTINGS.noCheckHighlight) === false;
}

function focusSetting({ widget, style }: DrawContext): EngineOption<number[]> | undefined {
  if (closest(widget, "GtkOptionMenu", "GtkComboBox")) return SETTINGS.comboFocus;
  if (widget.isA("GtkCheckButton")) return style.dialect === "gtk1" ? SETTINGS.checkFocus : undefined;
  return widget.isA("GtkButton") ? SETTINGS.buttonFocus : undefined;
}

export const drawFocus: Draw<"focus"> = (call, context) => {
  const setting = focusSetting(context);
  const [dx = 0, dy = 0, wider = 0, taller = 0] = (setting && context.style.option(setting)) ?? [];
  const { x, y, width, height } = call.rect;
  context.inherited({ ...call, rect: rect(x + dx, y + dy, Math.max(0, width + wider), Math.max(0, height + taller)) });
};

export const drawFlatBox: Draw<"flat_box"> = (call, context) => {
  const isHighlight = call.detail === "checkbutton" && call.state === "prelight";
  if (!isHighlight || highlightsChecks(context.style)) context.inherited(call);
};

function hoveredText(call: PaintCall<"layout">, owner: PaintedWidget, style: Style): PaintCall<"layout"> {
  if (owner.isA("GtkCheckButton")) return highlightsChecks(style) ? call : { ...call, state: "normal" };
  if (!owner.isA("GtkMenuItem")) return call;
  const selected = owner.parent?.isA("GtkMenuBar")
    ? (style.option(SETTINGS.selectedMenu) ?? false)
    : (style.option(SETTINGS.selectedMenuItem) ?? true);
  return selected ? { ...call, state: "selected" } : call;
}

function pressedText(call: PaintCall<"layout">, owner: PaintedWidget, style: Style): PaintCall<"layout"> {
  if (style.dialect !== "gtk1" || !owner.isA("GtkButton") || owner.isA("GtkCheckButton")) return call;
  const [x, y] = closest(owner, "GtkToolbar")
    ? [SETTINGS.toolButtonX, SETTINGS.toolButtonY]
    : [SETTINGS.buttonX, SETTINGS.buttonY];
  const [dx, dy] = [style.option(x) ?? 0, style.option(y) ?? 0];
  return { ...call, rect: translate(call.rect, dx, dy) };
}

export const drawLayout: Draw<"layout"> = (call, { widget, style, inherited }) => {
  const owner = closest(widget, "GtkButton", "GtkMenuItem");
  if (owner && call.state === "prelight") inherited(hoveredText(call, owner, style));
  else inherited(owner && call.state === "active" ? pressedText(call, owner, style) : call);
};
