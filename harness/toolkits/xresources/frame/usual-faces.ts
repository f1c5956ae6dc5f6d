/** A colour for light backgrounds and one for dark, or one for both. */
type Pair = readonly [light: string, dark?: string];

export interface UsualFace {
  readonly foreground?: Pair;
  readonly background?: Pair;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly box?: boolean;
}

const BAR: UsualFace = { foreground: ["black"], background: ["grey75"], box: true };

/** How Emacs shows its commonest faces when no resource says otherwise. Any other face starts as `default`. */
export const USUAL_FACES: ReadonlyMap<string, UsualFace> = new Map(
  Object.entries<UsualFace>({
    bold: { bold: true },
    italic: { italic: true },
    underline: { underline: true },
    cursor: { background: ["black", "white"] },
    fringe: { background: ["grey95", "grey10"] },
    region: { background: ["lightgoldenrod2", "blue3"] },
    highlight: { background: ["darkseagreen2", "darkolivegreen"] },
    link: { foreground: ["RoyalBlue3", "cyan1"], underline: true },
    "mode-line": BAR,
    "tool-bar": BAR,
    "minibuffer-prompt": { foreground: ["medium blue", "cyan"] },
    "font-lock-comment-face": { foreground: ["Firebrick", "chocolate1"] },
    "font-lock-function-name-face": { foreground: ["Blue1", "LightSkyBlue"] },
    "font-lock-keyword-face": { foreground: ["Purple", "Cyan1"] },
    "font-lock-string-face": { foreground: ["VioletRed4", "LightSalmon"] },
    "font-lock-type-face": { foreground: ["ForestGreen", "PaleGreen"] },
    "font-lock-variable-name-face": { foreground: ["sienna", "LightGoldenrod"] },
  }),
);
