import type { Direction } from "../../../base/geometry/direction.ts";
import type { TextRequest } from "../../../graphics/text/types.ts";

export const JUSTIFICATIONS = ["left", "right", "center", "fill"] as const;
export type Justification = (typeof JUSTIFICATIONS)[number];

/** In right-to-left text, GTK's "left" means the right. */
export function alignmentFor(
  justification: Justification,
  direction: Direction,
): Required<Pick<TextRequest, "align" | "justify">> {
  if (justification === "center") return { align: "center", justify: false };
  const align = (justification === "right") === (direction === "rtl") ? "left" : "right";
  return { align, justify: justification === "fill" };
}
