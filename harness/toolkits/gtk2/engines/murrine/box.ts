import { isAnyOf } from "../kit/ancestry.ts";
import { isColumnHeader, isComboEntryPart } from "../kit/surroundings.ts";
import { drawMenuBar, drawToolbar } from "./bars.ts";
import { attachedButton, drawButton, standsUpright } from "./button.ts";
import { drawComboButton, drawOptionMenu } from "./combo.ts";
import { drawEntryProgress } from "./entry.ts";
import { drawNotice } from "./flat-box.ts";
import { drawColumnHeader } from "./header.ts";
import type { Part } from "./look.ts";
import { drawMenu, drawMenuItem } from "./menu.ts";
import { drawProgressBar, drawProgressTrough } from "./progress.ts";
import { drawScaleKnob, drawScaleTrough } from "./scale.ts";
import { drawScrollbarSlider, drawStepper } from "./scrollbar.ts";
import { drawScrollbarTrough } from "./scrollbar-trough.ts";
import { drawWideSeparator } from "./separator.ts";
import { drawSpinHalf, drawSpinPanel } from "./spin.ts";

const drawAnyButton: Part = (call, look) => {
  const { widget } = look;
  const { rect: box } = call;
  const pressed = call.shadow === "in";
  if (isColumnHeader(widget)) drawColumnHeader(call, look);
  else if (isComboEntryPart(widget))
    drawButton(look, { ...attachedButton(look, box), pressed, takesDefaultColor: true });
  else if (isAnyOf(widget.parent, "GtkComboBox"))
    drawComboButton(look, { box, pressed, upright: standsUpright(look, box) });
  else drawButton(look, { box, pressed, upright: standsUpright(look, box), takesDefaultColor: true });
};

const drawOtherTrough: Part = (call, look) => {
  if (look.widget.isA("GtkProgressBar")) drawProgressTrough(call, look);
  else if (isAnyOf(look.widget, "GtkHScrollbar", "GtkVScrollbar")) drawScrollbarTrough(call, look);
};

/** The default button marks itself. */
const drawNothing: Part = () => {};

const DETAILS: readonly (readonly [Part, ...details: string[]])[] = [
  [drawAnyButton, "button"],
  [drawNothing, "buttondefault"],
  [drawOptionMenu, "optionmenu"],
  [drawSpinPanel, "spinbutton"],
  [drawSpinHalf, "spinbutton_up", "spinbutton_down"],
  [drawEntryProgress, "entry-progress"],
  [drawOtherTrough, "trough"],
  [drawProgressBar, "bar"],
  [drawScaleKnob, "hscale", "vscale"],
  [drawScrollbarSlider, "slider"],
  [drawStepper, "stepper", "hscrollbar", "vscrollbar"],
  [drawMenuBar, "menubar"],
  [drawMenu, "menu"],
  [drawMenuItem, "menuitem"],
  [drawToolbar, "toolbar", "handlebox_bin", "dockitem_bin"],
  [drawNotice, "infobar", "infobar-error", "infobar-info", "infobar-question", "infobar-warning"],
  [drawWideSeparator, "hseparator", "vseparator"],
];

const PARTS = new Map(DETAILS.flatMap(([part, ...details]) => details.map((detail) => [detail, part])));

export const drawBox: Part = (call, look) => {
  const { detail = "" } = call;
  const part = detail.startsWith("trough") && look.widget.isA("GtkScale") ? drawScaleTrough : PARTS.get(detail);
  if (part) part(call, look);
  else look.context.inherited(call);
};

/** The built-in engine turns a scrollbar's slider into a box. */
export const drawSlider: Part<"slider"> = (call, look) => {
  if (call.detail === "hscale" || call.detail === "vscale") drawScaleKnob(call, look);
  else look.context.inherited(call);
};
