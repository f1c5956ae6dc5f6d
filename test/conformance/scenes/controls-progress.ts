import { hbox, type ProgressBarProps, progressBar, scene, vbox, window } from "themeshot";

const CASES: ProgressBarProps[] = [
  { fraction: 0.29 },
  { showText: true },
  { fraction: 0.125, showText: true },
  { fraction: 1, text: "Done" },
  { fraction: 0.3, text: "Low", textXalign: 0.1, textYalign: 1 },
  { fraction: 0.6, text: "A name that is much too long to fit in the bar", ellipsize: "middle" },
  { activityMode: true },
  { activityMode: true, text: "Wait", textXalign: 0.1 },
  { fraction: 0.65, discreteBlocks: 7, text: "Hidden" },
  { fraction: 0.5, text: "Off", state: "insensitive" },
  { fraction: 0.5, widthRequest: 3, heightRequest: 3 },
];

const bars = (orientation: NonNullable<ProgressBarProps["orientation"]>) =>
  CASES.map((props) => progressBar({ ...props, orientation }));

export default scene(
  window(
    { borderWidth: 5 },
    vbox(
      { spacing: 4 },
      hbox({ spacing: 4 }, vbox({ spacing: 2 }, ...bars("left-to-right")), vbox({}, ...bars("right-to-left"))),
      hbox({ spacing: 2 }, ...bars("bottom-to-top")),
      hbox({ spacing: 2 }, ...bars("top-to-bottom")),
    ),
  ),
);
