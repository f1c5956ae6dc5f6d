/** The pixels of each GtkIconSize, in the order of the enumeration. */
export const ICON_SIZES = {
  invalid: 0,
  menu: 16,
  "small-toolbar": 16,
  "large-toolbar": 24,
  button: 16,
  dnd: 32,
  dialog: 48,
} as const;

export type IconSize = keyof typeof ICON_SIZES;
