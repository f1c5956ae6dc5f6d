// Seeded GTK 3 windows of nested containers with random packing: half of them plain, and half mirrored in the backdrop.
import { figures } from "../compare.ts";
import { compare } from "../gtk3/compare.ts";
import { randomTree } from "../gtk3/trees/tree.ts";

const TARGETS = { style: 0.995, layout: 0.995, pixels: 0.99 };

export default async function gtk3Trees({ quick }) {
  const scenes = Array.from({ length: quick ? 20 : 200 }, (_, seed) => ({
    name: `tree-${seed}`,
    objects: randomTree(seed),
  }));
  const half = (parity) => scenes.filter((_, seed) => seed % 2 === parity);
  const rows = [
    ...(await compare({ theme: "Adwaita", scenes: half(0) })),
    ...(await compare({ theme: "Greybird", scenes: half(1), rtl: true, backdrop: true })),
  ];
  return figures(`${scenes.length} random trees`, rows, TARGETS);
}
