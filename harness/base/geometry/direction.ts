/** The direction in which text and widgets run. */
export type Direction = "ltr" | "rtl";
