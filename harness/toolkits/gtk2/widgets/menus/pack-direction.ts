export const PACK_DIRECTIONS = ["ltr", "rtl", "ttb", "btt"] as const;
export type PackDirection = (typeof PACK_DIRECTIONS)[number];
