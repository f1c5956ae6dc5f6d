import type { Size } from "../../base/geometry/rect.ts";
import type { PictureKind, ShotResult } from "../../runner/results/results.ts";
import type { PageData } from "../page-data.ts";
import { sizeText } from "../wording.ts";
import { type Child, h, setVariables } from "./dom.ts";
import type { View } from "./state.ts";
import { coverUrl, pictureUrl } from "./urls.ts";

/** The size that holds both pictures. */
export function frameSize({ size, expectedSize }: ShotResult): Size {
  const most = (side: keyof Size): number => Math.max(size?.[side] ?? 0, expectedSize?.[side] ?? 0);
  return { width: most("width"), height: most("height") };
}

function picture(kind: PictureKind, src: string | undefined, size: Size | undefined): HTMLElement {
  const image = h(`img.${kind}`, { src: src ?? "", alt: `The ${kind} picture`, draggable: false });
  if (size) setVariables(image, { width: size.width, height: size.height });
  return image;
}

function pane(kind: string, caption: readonly Child[], ...layers: readonly Child[]): HTMLElement {
  const frame = h("div.frame", {}, ...layers, h("div.outline"));
  return h(`figure.pane.${kind}`, {}, h("figcaption", {}, ...caption), h("div.viewport", {}, frame));
}

function label(text: string, size?: Size): HTMLElement {
  return h(`span.label.${text.toLowerCase()}`, {}, h("b", {}, text), sizeText(size));
}

/** A pane in which a range control, or a drag in the picture, sets how much of each picture shows. */
function mixer(kind: "slider" | "blend", layers: readonly Child[]): HTMLElement {
  const range = h("input", { type: "range", value: "50", ariaLabel: "Mix of the two pictures" });
  const element = pane(
    kind,
    [label("Before"), range, label("After")],
    ...layers,
    kind === "slider" && h("div.divider"),
  );
  const mix = (share: number): void => {
    range.valueAsNumber = share;
    setVariables(element, { mix: `${Math.max(0, Math.min(100, share))}%` });
  };
  range.oninput = () => mix(range.valueAsNumber);
  element.onpointermove = ({ buttons, clientX, target }) => {
    const box = element.querySelector(".frame")?.getBoundingClientRect();
    if (box && buttons === 1 && target !== range) mix((100 * (clientX - box.left)) / box.width);
  };
  return element;
}

/** None for a shot that has no picture. */
export function panesOf(data: PageData, shot: ShotResult, view: View): HTMLElement[] {
  const { size, expectedSize, status } = shot;
  if (!pictureUrl(data, shot, "expected")) {
    const src = coverUrl(data, shot);
    return src
      ? [pane("single", [label(status === "new" ? "New" : "Picture", size)], picture("actual", src, size))]
      : [];
  }
  const layer = (kind: PictureKind, own: Size | undefined): HTMLElement =>
    picture(kind, pictureUrl(data, shot, kind), own);
  const both = (): HTMLElement[] => [layer("expected", expectedSize), h("div.over", {}, layer("actual", size))];
  switch (view) {
    case "Side by side":
      return [
        pane(
          sizeText(size) === sizeText(expectedSize) ? "single" : "moved",
          [label("Before", expectedSize)],
          layer("expected", expectedSize),
        ),
        pane("single", [label("After", size)], layer("actual", size)),
      ];
    case "Slider":
      return [mixer("slider", both())];
    case "Blend":
      return [mixer("blend", both())];
    case "Blink":
      return [pane("blink", [label("Before"), label("After")], ...both())];
    case "Diff":
      return [pane("single", [label("Difference")], layer("diff", frameSize(shot)))];
  }
}
