export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Point, Size {}

export interface Border {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export const NO_BORDER: Border = { left: 0, right: 0, top: 0, bottom: 0 };

export function rect(x: number, y: number, width: number, height: number): Rect {
  return { x, y, width, height };
}

export function translate(box: Rect, dx: number, dy: number): Rect {
  return rect(box.x + dx, box.y + dy, box.width, box.height);
}

/** Moves each side inwards. The size may become negative, as it does in GTK. */
export function inset(box: Rect, dx: number, dy: number = dx): Rect {
  return rect(box.x + dx, box.y + dy, box.width - 2 * dx, box.height - 2 * dy);
}

export function insetBy(box: Rect, { left, right, top, bottom }: Border): Rect {
  return rect(box.x + left, box.y + top, box.width - left - right, box.height - top - bottom);
}

export function outsetBy(box: Rect, { left, right, top, bottom }: Border): Rect {
  return rect(box.x - left, box.y - top, box.width + left + right, box.height + top + bottom);
}

/** Raises the width and the height to `minimum` where they are smaller. */
export function atLeast(box: Rect, minimum: number): Rect {
  return rect(box.x, box.y, Math.max(minimum, box.width), Math.max(minimum, box.height));
}

/** Adds `dx` to the left and the right, and `dy` to the top and the bottom. */
export function padded(size: Size, dx: number, dy: number = dx): Size {
  return { width: size.width + 2 * dx, height: size.height + 2 * dy };
}

export function isSameRect(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

export function isEmpty(size: Size): boolean {
  return size.width <= 0 || size.height <= 0;
}

/** The common part, which is empty when there is none. */
export function intersect(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return rect(x, y, Math.max(0, width), Math.max(0, height));
}

export function contains(outer: Rect, inner: Rect): boolean {
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    inner.x + inner.width <= outer.x + outer.width &&
    inner.y + inner.height <= outer.y + outer.height
  );
}

/** Reflects `box` left to right inside `within`, for right-to-left layout. */
export function mirror(box: Rect, within: Rect): Rect {
  return rect(2 * within.x + within.width - box.x - box.width, box.y, box.width, box.height);
}

/** Exchanges the axes, so that one piece of code serves both orientations. */
export function transpose(box: Rect): Rect {
  return rect(box.y, box.x, box.height, box.width);
}

/** The smallest rectangle around at least one other. */
export function enclose(boxes: readonly Rect[]): Rect {
  return boxes.reduce((a, b) => {
    const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
    return rect(x, y, Math.max(a.x + a.width, b.x + b.width) - x, Math.max(a.y + a.height, b.y + b.height) - y);
  });
}
