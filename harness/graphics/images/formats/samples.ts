/** Sample number `index` of a row that packs them into bytes, high bits first. `depth` is 1, 2, 4 or 8. */
export function packedSample(row: Uint8Array, index: number, depth: number): number {
  const bit = index * depth;
  return ((row[bit >> 3] ?? 0) >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}
