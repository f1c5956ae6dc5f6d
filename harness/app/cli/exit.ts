export const EXIT = {
  fine: 0,
  /** Differences, missing baselines or errors in the theme. */
  findings: 1,
  couldNotRun: 2,
} as const;
