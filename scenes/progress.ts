import { hbox, type ProgressBarProps, progressBar, scene, spinner, stateGrid, window } from "themeshot";

const bar = (own: ProgressBarProps) => (state: ProgressBarProps) => progressBar({ ...own, ...state });

const upright = (state: ProgressBarProps) =>
  hbox(
    { spacing: 12, homogeneous: true },
    ...(["bottom-to-top", "top-to-bottom"] as const).map((orientation) =>
      progressBar({ orientation, fraction: 0.6, pack: { fill: false }, ...state }),
    ),
  );

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid(
      {
        Empty: bar({ fraction: 0 }),
        Started: bar({ fraction: 0.02 }),
        Partway: bar({ fraction: 0.6 }),
        Full: bar({ fraction: 1 }),
        Text: bar({ fraction: 0.5, text: "Copying files" }),
        Backwards: bar({ fraction: 0.6, orientation: "right-to-left" }),
        Activity: bar({ activityMode: true }),
        Blocks: bar({ fraction: 0.6, discreteBlocks: 10 }),
        Upright: upright,
        Spinner: (state) => spinner({ widthRequest: 24, heightRequest: 24, ...state }),
      },
      { states: ["normal", "insensitive"] },
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
