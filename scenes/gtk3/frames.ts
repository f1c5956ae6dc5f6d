import {
  calendar,
  expander,
  frame,
  hbox,
  label,
  overlay,
  type PanedProps,
  paned,
  scene,
  stateGrid,
  vbox,
  window,
} from "themeshot/gtk3";

const text = (words: string) => label({ label: words, margin: 8 });
// GTK would cut off a pane's own child by its margin.
const pane = (words: string) => vbox({}, label({ label: words, margin: 8, pack: { expand: true } }));
const panes = (props: PanedProps) => paned(props, pane("One"), pane("Two"));
const notice = frame(
  { cssClasses: ["app-notification"], halign: "center", valign: "start" },
  label({ label: "A notification" }),
);

export default scene(
  window(
    { borderWidth: 12 },
    vbox(
      { spacing: 12 },
      stateGrid(
        {
          Frame: (state) => frame({ label: "Title", ...state }, text("Inside")),
          Closed: (state) => expander({ label: "More", ...state }, text("Hidden")),
          Open: (state) => expander({ label: "Less", expanded: true, ...state }, text("Shown")),
          Panes: panes,
          "Wide handle": (state) => panes({ wideHandle: true, ...state }),
          Vertical: (state) =>
            hbox(
              { spacing: 6 },
              panes({ orientation: "vertical", ...state }),
              panes({ orientation: "vertical", wideHandle: true, ...state }),
            ),
        },
        { states: ["normal", "hover", "focused", "disabled"] },
      ),
      hbox(
        { spacing: 12 },
        calendar({ markedDays: [3, 22], showWeekNumbers: true }),
        overlay({ hexpand: true }, frame({}, text("Under it")), notice),
      ),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
