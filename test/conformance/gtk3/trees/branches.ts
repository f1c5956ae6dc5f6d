// Each takes dice, the properties that all widgets have, and a function that makes a child.
import { orientation } from "./leaves.ts";
import { child, widget } from "./spec.ts";

const SHADOWS = ["none", "in", "etched-in"];
const POLICIES = ["always", "automatic", "automatic", "never"];

function packType(dice) {
  return dice.maybe(0.25, { "pack-type": "end" });
}

function box(dice, props, grow) {
  const type = dice.pick(["GtkBox", "GtkBox", "GtkBox", "GtkHBox", "GtkVBox"]);
  const own = {
    spacing: dice.int(0, 8),
    homogeneous: dice.chance(0.2),
    ...(type === "GtkBox" && { orientation: orientation(dice) }),
  };
  const packing = () => ({
    ...dice.maybe(0.5, { expand: dice.chance() }),
    ...dice.maybe(0.2, { fill: false }),
    ...dice.maybe(0.2, { padding: dice.int(1, 6) }),
    ...packType(dice),
  });
  const center = dice.chance(0.12) ? [child(grow(), {}, { role: "center" })] : [];
  return widget(type, { ...props, ...own }, [...dice.some(1, 4, () => child(grow(), packing())), ...center]);
}

function grid(dice, props, grow) {
  const own = {
    "row-spacing": dice.int(0, 8),
    "column-spacing": dice.int(0, 8),
    "row-homogeneous": dice.chance(0.15),
    "column-homogeneous": dice.chance(0.15),
  };
  const packing = (index) => ({
    "left-attach": (index % 2) * dice.int(1, 2),
    "top-attach": index >> 1,
    ...dice.maybe(0.2, { width: 2 }),
    ...dice.maybe(0.1, { height: 2 }),
  });
  return widget(
    "GtkGrid",
    { ...props, ...own },
    dice.some(2, 5, (index) => child(grow(), dice.chance(0.1) ? {} : packing(index))),
  );
}

function table(dice, props, grow) {
  const options = () => dice.pick(["GTK_FILL", "GTK_EXPAND | GTK_FILL", "GTK_EXPAND"]);
  const packing = (index) => ({
    "left-attach": index % 2,
    "right-attach": (index % 2) + dice.pick([1, 1, 2]),
    "top-attach": index >> 1,
    "bottom-attach": (index >> 1) + 1,
    "x-options": options(),
    "y-options": options(),
  });
  const own = { "row-spacing": dice.int(0, 6), "column-spacing": dice.int(0, 6), homogeneous: dice.chance(0.15) };
  return widget(
    "GtkTable",
    { ...props, ...own },
    dice.some(2, 4, (index) => child(grow(), packing(index))),
  );
}

function paned(dice, props, grow) {
  const own = {
    orientation: orientation(dice),
    "wide-handle": dice.chance(0.3),
    ...dice.maybe(0.5, { position: dice.int(20, 150) }),
  };
  return widget(
    "GtkPaned",
    { ...props, ...own },
    dice.some(2, 2, () => child(grow(), { resize: dice.chance(), shrink: dice.chance(0.3) })),
  );
}

function buttonBox(dice, props) {
  const own = {
    orientation: orientation(dice),
    spacing: dice.int(0, 8),
    "layout-style": dice.pick(["spread", "edge", "start", "end", "center", "expand"]),
  };
  const packing = () => ({ secondary: dice.chance(0.2), "non-homogeneous": dice.chance(0.2) });
  const button = () => widget("GtkButton", { label: dice.words(), ...dice.maybe(0.3, { valign: "baseline" }) });
  return widget(
    "GtkButtonBox",
    { ...props, ...own },
    dice.some(1, 4, () => child(button(), packing())),
  );
}

export function headerBar(dice, props, grow) {
  const own = {
    title: dice.words(),
    ...dice.maybe(0.4, { subtitle: dice.words() }),
    "has-subtitle": dice.chance(),
    "show-close-button": dice.chance(),
  };
  const title = dice.chance(0.2) ? [child(grow(), {}, { role: "title" })] : [];
  return widget("GtkHeaderBar", { ...props, ...own }, [
    ...dice.some(0, 3, () => child(grow(), packType(dice))),
    ...title,
  ]);
}

function scrolled(dice, props, grow) {
  const own = {
    "hscrollbar-policy": dice.pick(POLICIES),
    "vscrollbar-policy": dice.pick(POLICIES),
    "shadow-type": dice.pick(SHADOWS),
    "overlay-scrolling": dice.chance(0.3),
    ...dice.maybe(0.3, { "min-content-height": dice.int(40, 120), "propagate-natural-width": dice.chance() }),
    ...dice.maybe(0.2, { "window-placement": dice.pick(["bottom-left", "top-right"]) }),
  };
  return widget("GtkScrolledWindow", { ...props, ...own }, [child(grow())]);
}

function infoBar(dice, props, grow) {
  const own = { "message-type": dice.pick(["info", "warning", "error", "other"]), "show-close-button": dice.chance() };
  return widget("GtkInfoBar", { ...props, ...own }, [
    child(widget("GtkBox", {}, [child(grow())]), {}, { internal: "content_area" }),
  ]);
}

/** A class with one child and some properties of its own. */
const bin = (type, own) => (dice, props, grow) => widget(type, { ...props, ...own(dice) }, [child(grow())]);

export const FORKS = [box, box, grid, grid, table, paned];

export const BRANCHES = [
  ...FORKS,
  ...FORKS,
  buttonBox,
  headerBar,
  scrolled,
  scrolled,
  infoBar,
  bin("GtkFrame", (dice) => ({
    ...dice.maybe(0.7, { label: dice.words() }),
    "label-xalign": dice.align(),
    "label-yalign": dice.align(),
    "shadow-type": dice.pick(SHADOWS),
  })),
  bin("GtkAspectFrame", (dice) => ({ ratio: dice.pick([0.5, 1, 2]), "obey-child": dice.chance(0.3) })),
  bin("GtkExpander", (dice) => ({ label: dice.words(), expanded: dice.chance(0.7) })),
  bin("GtkAlignment", (dice) => ({
    xalign: dice.align(),
    yalign: dice.align(),
    xscale: dice.align(),
    yscale: dice.align(),
    "left-padding": dice.int(0, 12),
  })),
  bin("GtkEventBox", (dice) => ({ "visible-window": dice.chance() })),
  bin("GtkRevealer", (dice) => ({
    "transition-type": dice.pick(["slide-down", "slide-left", "crossfade", "none"]),
    "reveal-child": dice.chance(0.8),
  })),
  bin("GtkSearchBar", (dice) => ({ "search-mode-enabled": dice.chance(0.8), "show-close-button": dice.chance() })),
  (dice, props, grow) =>
    widget(
      "GtkActionBar",
      props,
      dice.some(1, 2, () => child(grow(), packType(dice))),
    ),
  (_, props, grow) => widget("GtkOverlay", props, [child(grow()), child(grow(), {}, { role: "overlay" })]),
  (dice, props, grow) =>
    widget(
      "GtkFixed",
      props,
      dice.some(1, 2, (index) => child(grow(), { x: dice.int(0, 30), y: 40 * index })),
    ),
  (dice, props, grow) =>
    widget(
      "GtkNotebook",
      props,
      dice.some(1, 2, () => child(grow())),
    ),
];
