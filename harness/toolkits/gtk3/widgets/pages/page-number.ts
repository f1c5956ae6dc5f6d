import type { Widget } from "../widget.ts";

/** The page that a typed scene or the `pages` option chooses. GtkBuilder sets `page` too early, before there are any. */
export function chosenPage({ props }: Widget): number | undefined {
  const page = props.raw("page");
  return typeof page === "number" ? page : undefined;
}
