/** Positions count characters from 0; -1 is the end of the text. */
export interface SelectionProps {
  /** Shows when the widget is `focused`. */
  readonly cursor?: number;
  /** The cursor is at `end`. */
  readonly selection?: readonly [start: number, end: number];
}

export function withSelection<Props extends SelectionProps>({
  cursor,
  selection,
  ...props
}: Props): Omit<Props, keyof SelectionProps> {
  return { ...props, cursorPosition: selection?.[1] ?? cursor, selectionBound: selection?.[0] };
}
