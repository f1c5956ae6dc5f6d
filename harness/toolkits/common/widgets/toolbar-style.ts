export const TOOLBAR_STYLES = ["icons", "text", "both", "both-horiz"] as const;
export type ToolbarStyle = (typeof TOOLBAR_STYLES)[number];
