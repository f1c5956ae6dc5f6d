// Seeded windows of nested containers with random packing. Each theme sees every tree, half of them right to left.
import { compare, figures } from "../compare.ts";
import { randomTree } from "../random-trees/tree.ts";

const TARGETS = { style: 0.995, layout: 0.995, pixels: 0.99 };

export default async function randomTrees({ quick }) {
  const scenes = Array.from({ length: quick ? 20 : 200 }, (_, seed) => ({
    name: `tree-${seed}`,
    scene: { content: () => randomTree(seed), options: {} },
  }));
  const results = [];
  for (const [turn, theme] of ["Raleigh", "Adwaita"].entries()) {
    const half = (parity) => scenes.filter((_, seed) => (seed + turn) % 2 === parity);
    const rows = [
      ...(await compare({ theme, scenes: half(0) })),
      ...(await compare({ theme, scenes: half(1), rtl: true })),
    ];
    results.push(...figures(`${scenes.length} random trees, ${theme}`, rows, TARGETS));
  }
  return results;
}
