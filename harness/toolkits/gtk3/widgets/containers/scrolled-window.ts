import { clamp } from "../../../../base/geometry/numbers.ts";
import { atLeast, insetBy, NO_BORDER, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { STATE, StyleNode } from "../../css/node.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { Bin } from "../bin.ts";
import {
  bothSides,
  exactly,
  grown,
  largestOf,
  type Measure,
  ORIENTATIONS,
  type Orientation,
  opposite,
  POSITIONS,
} from "../measure.ts";
import { drawFramed } from "../saved-style.ts";
import { isScrollable, scrollPolicy } from "../scrollable.ts";
import type { Widget } from "../widget.ts";
import { ScrollAxis } from "./scroll-axis.ts";
import { hasShadow } from "./shadow-type.ts";
import { Viewport } from "./viewport.ts";

/** How far the sign of more content reaches in from an edge. */
const UNDERSHOOT_SIZE = 40;
/** Scrollbars that still come and go after so many layouts both stay. */
const MOST_TRIES = 5;

export class ScrolledWindow extends Bin {
  readonly #undershoots = new Map(
    POSITIONS.map((side) => {
      const [, undershoot] = ["overshoot", "undershoot"].map((name) => new StyleNode(name, [side], this.node));
      return [side, undershoot ?? this.node] as const;
    }),
  );
  readonly #axes = { horizontal: new ScrollAxis(this, "horizontal"), vertical: new ScrollAxis(this, "vertical") };

  /** A child that cannot scroll by itself gets a viewport. */
  override add(child: Widget): void {
    if (isScrollable(child)) super.add(child);
    else {
      const viewport = Object.assign(this.create(Viewport, "GtkViewport"), { followsFocus: true });
      viewport.add(child);
      super.add(viewport);
    }
  }

  override finish(): void {
    const { child } = this;
    const { horizontal, vertical } = this.#axes;
    for (const axis of [horizontal, vertical]) axis.connect();
    if (child && isScrollable(child)) child.setAdjustments(horizontal.adjustment, vertical.adjustment);
  }

  override realize(): void {
    for (const axis of Object.values(this.#axes)) axis.realize(insetBy(this.box.contentBox, this.#fixedBorder));
  }

  /** The pointer makes overlay bars appear. `part` is the orientation of the one that it is over. */
  override hover(part?: string): void {
    if (part === undefined) super.hover();
    else for (const orientation of ORIENTATIONS) this.#axes[orientation].meetPointer(part === orientation);
  }

  override get children(): readonly Widget[] {
    return [...(this.child ? [this.child] : []), this.#axes.vertical.bar, this.#axes.horizontal.bar];
  }

  override get hasWindow(): boolean {
    return true;
  }

  /** It takes the focus only when nothing in it does. */
  override receiveFirstFocus(): boolean {
    const { horizontal, vertical } = this.#axes;
    const enter = (): boolean => this.child?.receiveFirstFocus() ?? false;
    return this.isMapped && this.isSensitive && (horizontal.watch(() => vertical.watch(enter)) || this.canFocus);
  }

  protected override get focusable(): boolean {
    return true;
  }

  protected override updateNodes(): void {
    this.node.setClass("frame", hasShadow(this.props, false));
    for (const node of this.node.children.slice(0, 2 * POSITIONS.length)) node.state = STATE[`dir(${this.direction})`];
  }

  protected override measureContent(orientation: Orientation): Measure {
    const [own, other] = [this.#axes[orientation], this.#axes[opposite(orientation)]];
    const side = orientation === "horizontal" ? "width" : "height";
    // Read before the child is measured, so a tree view's header counts as it was the time before.
    const fixed = bothSides(this.#fixedBorder, orientation);
    let size = exactly(0);
    if (this.child?.visible) {
      const wanted = this.child.measure(orientation);
      const natural = this.props.flag(`propagate-natural-${side}`, false) ? wanted.natural : 0;
      const [least, most] = [this.props.int(`min-content-${side}`, -1), this.props.int(`max-content-${side}`, -1)];
      const bounded = (length: number): number => clamp(length, Math.max(0, least), most < 0 ? Infinity : most);
      size =
        own.policy === "never"
          ? { minimum: wanted.minimum, natural }
          : { minimum: bounded(0), natural: bounded(natural) };
    }
    const beside = other.mayShow ? other.room : 0;
    const crossing = other.mayShow && !other.isOverlay ? other.thickness : 0;
    const bar = own.mayShow ? own.bar.measure(orientation).minimum + fixed + crossing : 0;
    const withBar = (extent: Measure): Measure => largestOf([extent, exactly(extent.minimum), exactly(bar)]);
    // GTK counts the vertical bar twice in the least width, and the horizontal one only once in the least height.
    return orientation === "horizontal" ? grown(withBar(size), beside) : withBar(grown(size, beside));
  }

  protected override placeContent(area: Rect): void {
    const axes = Object.values(this.#axes);
    this.#guessBars(area);
    for (let tries = 0; this.child?.visible; tries++) {
      this.child.allocate(this.#view);
      const changed = axes.filter((axis) => axis.followAdjustment());
      if (changed.length === 0) break;
      if (tries + 1 < MOST_TRIES && (tries === 0 || changed.length < axes.length)) continue;
      for (const axis of axes) axis.isShown = true;
      this.child.allocate(this.#view);
      break;
    }
    for (const axis of axes) axis.placeBar(this.#scrollingPart);
    // The bars learn their ranges here, which makes GTK forget the size that it measured.
    this.outdateSize();
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    const drawNode = (node: StyleNode, box: Rect): void => {
      drawFramed(target, this.context.styles.of(node), box);
    };
    const { horizontal, vertical } = this.#axes;
    if (horizontal.isShown && vertical.isShown) {
      const [across, down] = [horizontal.bar.allocation, vertical.bar.allocation];
      const junction = Object.assign(this.node.saved(), { name: "junction" });
      const [x, y] = [vertical.side === "right" ? across.width : 0, horizontal.side === "bottom" ? down.height : 0];
      drawNode(junction, rect(area.x + x, area.y + y, down.width, across.height));
    }
    for (const child of this.children) child.draw(target);
    const { x, y, width, height } = this.#scrollingPart;
    const strips = [
      ["right", horizontal.hasMoreAfter, rect(x + width - UNDERSHOOT_SIZE, y, UNDERSHOOT_SIZE, height)],
      ["left", horizontal.hasMoreBefore, rect(x, y, UNDERSHOOT_SIZE, height)],
      ["bottom", vertical.hasMoreAfter, rect(x, y + height - UNDERSHOOT_SIZE, width, UNDERSHOOT_SIZE)],
      ["top", vertical.hasMoreBefore, rect(x, y, width, UNDERSHOOT_SIZE)],
    ] as const;
    for (const [side, hasMore, box] of strips) if (hasMore) drawNode(this.#undershoots.get(side) ?? this.node, box);
  }

  /** From the child's own size. Its adjustments then say whether that was right. */
  #guessBars(area: Rect): void {
    const { child } = this;
    const axes = this.#axes;
    const room = { horizontal: area.width, vertical: area.height };
    const first = child?.requestMode === "height-for-width" ? "horizontal" : "vertical";
    const length = (orientation: Orientation, forSize?: number): number =>
      child?.measure(orientation, forSize)[scrollPolicy(child, orientation)] ?? 0;
    const needs = {
      [first]: length(first),
      [opposite(first)]: length(opposite(first), Math.max(room[first], length(first))),
    };
    for (const orientation of ORIENTATIONS) axes[orientation].isShown = axes[orientation].policy === "always";
    for (const orientation of [opposite(first), first, opposite(first), first] as const) {
      const [own, other] = [axes[orientation], axes[opposite(orientation)]];
      if (own.policy === "automatic")
        own.isShown = (needs[orientation] ?? 0) > room[orientation] - (other.isShown ? other.room : 0);
    }
  }

  get #fixedBorder(): typeof NO_BORDER {
    return (this.child && isScrollable(this.child) && this.child.fixedBorder) || NO_BORDER;
  }

  /** What the scrollbars leave for the child. */
  get #view(): Rect {
    const taken = Object.values(this.#axes).map((axis) => [axis.side, axis.isShown ? axis.room : 0]);
    return atLeast(insetBy(this.box.contentBox, { ...NO_BORDER, ...Object.fromEntries(taken) }), 1);
  }

  get #scrollingPart(): Rect {
    return insetBy(this.#view, this.#fixedBorder);
  }
}
