// GTK's enumerations by their nicknames, each in GTK's numeric order.

export const SHADOWS = ["none", "in", "out", "etched-in", "etched-out"] as const;
export type Shadow = (typeof SHADOWS)[number];

export const SIDES = ["left", "right", "top", "bottom"] as const;
export type Side = (typeof SIDES)[number];

export const ORIENTATIONS = ["horizontal", "vertical"] as const;
export type Orientation = (typeof ORIENTATIONS)[number];

export const ARROWS = ["up", "down", "left", "right", "none"] as const;
export type Arrow = (typeof ARROWS)[number];

export const EXPANDER_STYLES = ["collapsed", "semi-collapsed", "semi-expanded", "expanded"] as const;
export type ExpanderStyle = (typeof EXPANDER_STYLES)[number];

export const RELIEFS = ["normal", "half", "none"] as const;
export type Relief = (typeof RELIEFS)[number];

export const PROGRESS_ORIENTATIONS = ["left-to-right", "right-to-left", "bottom-to-top", "top-to-bottom"] as const;
export type ProgressOrientation = (typeof PROGRESS_ORIENTATIONS)[number];

export type Edge = "north-west" | "north" | "north-east" | "west" | "east" | "south-west" | "south" | "south-east";
