import { remember } from "../../../../base/cache/remember.ts";
import type { StoredBlock } from "./entries.ts";

function selectorsOf({ selectors }: StoredBlock): string {
  return [...selectors.keys()].sort().join();
}

function linesOf({ lines }: StoredBlock): string {
  return [...lines]
    .map(([property, { text }]) => `${property}:${text}`)
    .sort()
    .join();
}

/** What two blocks must share to be taken for the same one, from the surest sign to the weakest. */
const SIGNS: readonly ((block: StoredBlock) => readonly string[])[] = [
  (block) => [`${selectorsOf(block)}{${linesOf(block)}`],
  (block) => [selectorsOf(block)],
  (block) => [...block.selectors.keys()].map((selector) => `${selector}{${linesOf(block)}`),
  (block) => [linesOf(block)],
  (block) => [...block.selectors.keys()],
];

/** For each of today's blocks that is not new, the one that it was. */
export function pairBlocks(old: readonly StoredBlock[], today: readonly StoredBlock[]): Map<StoredBlock, StoredBlock> {
  const pairs = new Map<StoredBlock, StoredBlock>();
  const unpaired = new Set(old);
  for (const signsOf of SIGNS) {
    const bySign = new Map<string, StoredBlock[]>();
    for (const block of unpaired) for (const sign of signsOf(block)) remember(bySign, sign, () => []).push(block);
    for (const block of today.filter((each) => !pairs.has(each))) {
      const former = signsOf(block)
        .flatMap((sign) => bySign.get(sign) ?? [])
        .find((each) => unpaired.has(each));
      if (former && unpaired.delete(former)) pairs.set(block, former);
    }
  }
  return pairs;
}
