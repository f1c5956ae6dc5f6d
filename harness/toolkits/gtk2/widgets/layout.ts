import { rect, type Size } from "../../../base/geometry/rect.ts";
import { checkPictureSize } from "../../common/picture-size.ts";
import type { Widget } from "./widget.ts";

/** GTK gives a window with nothing in it this size. */
const EMPTY_WINDOW: Size = { width: 200, height: 200 };
/** Widgets that keep asking for another round, as scrollbars that come and go can, stop after this many. */
const MOST_ROUNDS = 8;
/** GTK sizes a window afresh this often before it shows it. */
const ROUNDS_UNSHOWN = 2;

function wantedSize(window: Widget): Size {
  const { request, props } = window;
  const natural = request.width === 0 && request.height === 0 ? EMPTY_WINDOW : request;
  if (!props.flag("resizable", true)) return { width: Math.max(1, request.width), height: Math.max(1, request.height) };
  const extent = (axis: keyof Size): number => {
    const preferred = props.int(`default-${axis}`, -1);
    return Math.max(1, request[axis], preferred > 0 ? preferred : natural[axis]);
  };
  return { width: extent("width"), height: extent("height") };
}

/** Sizes a window and places everything in it. Once shown, a resizable window only ever grows. */
export function layOut(window: Widget): Size {
  let size: Size = { width: 0, height: 0 };
  for (let round = 0; round === 0 || (window.needsResize && round < MOST_ROUNDS); round++) {
    const wanted = wantedSize(window);
    const grown = { width: Math.max(size.width, wanted.width), height: Math.max(size.height, wanted.height) };
    size = round >= ROUNDS_UNSHOWN && window.props.flag("resizable", true) ? grown : wanted;
    checkPictureSize(size, window.props.position(""));
    window.allocate(rect(0, 0, size.width, size.height));
  }
  return size;
}
