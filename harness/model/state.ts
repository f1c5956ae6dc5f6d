/** The states that a scene can put a widget in, in GTK's numeric order. */
export const STATES = ["normal", "active", "prelight", "selected", "insensitive"] as const;
export type State = (typeof STATES)[number];
