import { objectSpec } from "../../../../harness/model/object-spec.ts";
import { widget } from "./spec.ts";

const PARAGRAPH = "A theme decides how much room each widget takes, and this text is long enough to wrap.";
const ICONS = ["edit-find-symbolic", "go-next-symbolic", "folder", "dialog-warning"];

export function orientation(dice) {
  return dice.pick(["horizontal", "vertical"]);
}

function toggle(dice) {
  return { label: dice.words(), active: dice.chance(), ...dice.maybe(0.1, { inconsistent: true }) };
}

function characters(dice) {
  return {
    ...dice.maybe(0.3, { "width-chars": dice.int(4, 20) }),
    ...dice.maybe(0.6, { "max-width-chars": dice.int(8, 30) }),
  };
}

function adjustment(dice, page = 0) {
  return objectSpec("GtkAdjustment", { upper: 100, "page-size": page, value: dice.int(0, 75) });
}

function imageButton(dice, props) {
  const image = widget("GtkImage", { "icon-name": dice.pick(ICONS) });
  const text = {
    label: dice.words(),
    "always-show-image": dice.chance(0.8),
    "image-position": dice.pick(["left", "right", "top", "bottom"]),
  };
  return widget("GtkButton", { ...props, image, ...dice.maybe(0.7, text) });
}

export const LEAVES = [
  (dice, props) => widget("GtkLabel", { ...props, label: dice.words(), xalign: dice.align(), yalign: dice.align() }),
  (dice, props) => widget("GtkLabel", { ...props, label: dice.words(), xpad: dice.int(0, 5), ypad: dice.int(0, 5) }),
  (dice, props) => widget("GtkLabel", { ...props, label: `<big>${dice.words()}</big>`, "use-markup": true }),
  (dice, props) => widget("GtkLabel", { ...props, label: dice.words(), angle: dice.pick([90, 270, 180, 30]) }),
  (dice, props) =>
    widget("GtkLabel", {
      ...props,
      label: PARAGRAPH,
      wrap: true,
      justify: dice.pick(["left", "center", "right"]),
      ...characters(dice),
    }),
  (dice, props) =>
    widget("GtkLabel", {
      ...props,
      label: PARAGRAPH,
      ellipsize: dice.pick(["start", "middle", "end"]),
      ...characters(dice),
    }),
  (dice, props) => widget("GtkButton", { ...props, label: dice.words(), ...dice.maybe(0.2, { relief: "none" }) }),
  (dice, props) => widget("GtkButton", { ...props, label: dice.pick(["gtk-ok", "gtk-open"]), "use-stock": true }),
  imageButton,
  (dice, props) => widget("GtkToggleButton", { ...props, ...toggle(dice) }),
  (dice, props) => widget("GtkCheckButton", { ...props, ...toggle(dice), "draw-indicator": dice.chance(0.8) }),
  (dice, props) => widget("GtkRadioButton", { ...props, ...toggle(dice), "draw-indicator": dice.chance(0.8) }),
  (dice, props) =>
    widget("GtkLinkButton", { ...props, label: dice.words(), uri: "about:blank", visited: dice.chance() }),
  (dice, props) => widget("GtkColorButton", { ...props, rgba: dice.pick(["rgb(200,40,0)", "rgba(250,240,0,0.5)"]) }),
  (dice, props) =>
    widget("GtkFontButton", { ...props, font: dice.pick(["Sans 12", "Serif Bold 9"]), "show-size": dice.chance() }),
  (dice, props) => widget("GtkSeparator", { ...props, orientation: orientation(dice) }),
  (dice, props) => widget("GtkImage", { ...props, "icon-name": dice.pick(ICONS), "icon-size": dice.int(1, 6) }),
  (dice, props) => widget("GtkArrow", { ...props, "arrow-type": dice.pick(["up", "down", "left"]) }),
  (_, props) => widget("GtkStatusbar", props),
  (dice, props) => widget("GtkEntry", { ...props, text: dice.words(), "width-chars": dice.int(3, 12) }),
  (dice, props) => widget("GtkSpinButton", { ...props, adjustment: adjustment(dice) }),
  (dice, props) => widget("GtkSwitch", { ...props, active: dice.chance() }),
  (dice, props) =>
    widget("GtkScale", {
      ...props,
      orientation: orientation(dice),
      adjustment: adjustment(dice),
      "draw-value": dice.chance(),
    }),
  (dice, props) =>
    widget("GtkScrollbar", { ...props, orientation: orientation(dice), adjustment: adjustment(dice, 25) }),
  (dice, props) => widget("GtkProgressBar", { ...props, fraction: dice.align(), "show-text": dice.chance() }),
  (dice, props) => widget("GtkLevelBar", { ...props, value: dice.align() }),
];
