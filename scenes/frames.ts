import { eventBox, frame, handleBox, label, scene, table, viewport, type WidgetNode, window } from "themeshot";

const SHADOWS = ["none", "in", "out", "etched-in", "etched-out"] as const;
const SIDES = ["left", "right", "top", "bottom"] as const;
const STATES = ["normal", "prelight", "active", "selected", "insensitive"] as const;

type Cell = { pack: { leftAttach: number; topAttach: number } };

const text = (words: string) => label({ label: words, xpad: 12, ypad: 10 });

function row<T>(topAttach: number, title: string, cases: readonly T[], make: (item: T, cell: Cell) => WidgetNode) {
  return [
    label({ label: title, xalign: 0, pack: { topAttach } }),
    ...cases.map((item, index) => make(item, { pack: { leftAttach: index + 1, topAttach } })),
  ];
}

export default scene(
  window(
    { borderWidth: 12 },
    table(
      { rowSpacing: 10, columnSpacing: 10 },
      ...row(0, "Frame", SHADOWS, (shadowType, cell) => frame({ shadowType, ...cell }, text(shadowType))),
      ...row(1, "With a title", SHADOWS, (shadowType, cell) =>
        frame({ shadowType, label: "Title", ...cell }, text(shadowType)),
      ),
      ...row(2, "Insensitive", SHADOWS, (shadowType, cell) =>
        frame({ shadowType, label: "Title", state: "insensitive", ...cell }, text(shadowType)),
      ),
      ...row(3, "Viewport", SHADOWS, (shadowType, cell) => viewport({ shadowType, ...cell }, text(shadowType))),
      ...row(4, "Event box", STATES, (state, cell) => eventBox({ state, ...cell }, text(state))),
      ...row(5, "Handle box", SIDES, (handlePosition, cell) =>
        handleBox({ handlePosition, ...cell }, text(handlePosition)),
      ),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
