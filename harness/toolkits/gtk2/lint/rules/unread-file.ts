import { basename } from "node:path";
import type { Finding } from "../../../../model/lint.ts";
import { otherGtkrcs } from "../../other-gtkrcs.ts";
import { finding, type Source } from "../check.ts";

/** A whole theme beside the main one is checked as a variant, so only fragments are left to name. */
export function unreadFiles({ theme: { gtkrc, sources } }: Source): Finding[] {
  if (gtkrc === undefined || basename(gtkrc) !== "gtkrc") return [];
  const message = "no gtkrc includes this file, and it is no whole theme, so it is not checked";
  return otherGtkrcs(gtkrc)
    .filter(({ file, role }) => role === "fragment" && !sources.includes(file))
    .map(({ file }) => finding("unread-file", message, { file, line: 1, column: 1 }));
}
