import {
  hbox,
  label,
  type ScrolledWindowProps,
  scene,
  scrollbar,
  scrolledWindow,
  stateGrid,
  vbox,
  window,
} from "themeshot/gtk3";

const content = () => label({ label: "Content that is larger than its window\n".repeat(12) });
const scrolled = (props: ScrolledWindowProps) =>
  scrolledWindow(
    { shadowType: "in", widthRequest: 130, heightRequest: 110, scrollX: 20, scrollY: 30, ...props },
    content(),
  );

export default scene(
  window(
    { borderWidth: 12 },
    vbox(
      { spacing: 12 },
      stateGrid(
        {
          Horizontal: (state) => scrollbar({ value: 30, widthRequest: 110, ...state }),
          Vertical: (state) =>
            scrollbar({ value: 30, orientation: "vertical", heightRequest: 90, halign: "center", ...state }),
        },
        { states: ["normal", "hover", "active", "disabled"] },
      ),
      hbox(
        { spacing: 12 },
        scrolled({ overlayScrolling: false }),
        scrolled({}),
        scrolled({ state: "hover" }),
        scrolled({ state: "hover", part: "vertical" }),
      ),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
