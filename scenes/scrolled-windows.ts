import { label, type ScrolledWindowProps, scene, scrolledWindow, stateGrid, viewport, window } from "themeshot";

const TEXT = Array.from({ length: 12 }, (_, line) => `Line ${line + 1} is wider than the view`).join("\n");

function scrolled(props: ScrolledWindowProps) {
  const content = viewport({ shadowType: "none" }, label({ label: TEXT }));
  return scrolledWindow({ widthRequest: 150, heightRequest: 100, shadowType: "in", ...props }, content);
}

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid(
      {
        "Both bars": scrolled,
        "One bar": (state) => scrolled({ hscrollbarPolicy: "never", ...state }),
        "No shadow": (state) => scrolled({ shadowType: "none", ...state }),
        "Bars first": (state) => scrolled({ windowPlacement: "bottom-right", ...state }),
      },
      { states: ["normal", "insensitive"], transposed: true },
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
