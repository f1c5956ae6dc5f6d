import { type Direction, hbox, image, label, type State, scene, vbox, type WidgetNode, window } from "themeshot";

const STATES: readonly State[] = ["normal", "prelight", "active", "selected", "insensitive"];
const DIRECTIONS: readonly Direction[] = ["ltr", "rtl"];
/** Keeps a theme with hundreds of icons from making one endless column. */
const ROWS_IN_A_COLUMN = 60;

/** Every icon that the theme defines: a row for each, with a group for each state and a picture for each size. */
export default scene(
  ({ stockIds, iconSizes }) => {
    const row = (stock: string): WidgetNode =>
      hbox(
        { spacing: 12, pack: { expand: false } },
        label({ label: stock, xalign: 0, widthChars: 22, ellipsize: "middle" }),
        ...STATES.map((state) => hbox({ spacing: 2 }, ...iconSizes.map((size) => image({ stock, size, state })))),
      );
    const columns = Array.from({ length: Math.ceil(stockIds.length / ROWS_IN_A_COLUMN) }, (_, column) =>
      vbox({ spacing: 2 }, ...stockIds.slice(column * ROWS_IN_A_COLUMN, (column + 1) * ROWS_IN_A_COLUMN).map(row)),
    );
    const content =
      columns.length > 0 ? hbox({ spacing: 24 }, ...columns) : label({ label: "The theme defines no icons." });
    return window({ borderWidth: 12 }, content);
  },
  { directions: DIRECTIONS },
);
