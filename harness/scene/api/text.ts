import { leaf, type MiscProps } from "./define.ts";

export interface LabelProps extends MiscProps {
  readonly label?: string;
}

export const label = leaf<LabelProps>("GtkLabel");
