import { basename, dirname } from "node:path";
import type { Inventory } from "../../../model/declarations.ts";
import { isInFile } from "../../../model/origin.ts";
import { GTKRC_FOLDERS } from "../find.ts";
import { otherGtkrcs } from "../other-gtkrcs.ts";
import type { Sheet } from "../rc/sheet.ts";
import { findDead } from "./dead/find-dead.ts";
import { linesOf } from "./lines.ts";
import { namedImages } from "./named-images.ts";

export function inventoryOf(sheet: Sheet, gtkrc: string | undefined): Inventory {
  const dead = findDead(sheet);
  const named = namedImages(sheet).filter(({ origin }) => isInFile(origin));
  const images = named.map(({ path }) => path);
  const liveImages = new Set(named.filter(({ origin }) => !dead.has(origin)).map(({ path }) => path));
  // A gtkrc that lies in no folder of its own may have anything beside it.
  const folder = dirname(gtkrc ?? "");
  const hasOwnFolder = GTKRC_FOLDERS.includes(basename(folder));
  return {
    declarations: linesOf(sheet).map((line) => ({ dead: dead.get(line.origin), ...line })),
    images,
    deadImages: images.filter((path) => !liveImages.has(path)),
    imageFolders: hasOwnFolder ? [folder] : [],
    otherFiles: gtkrc !== undefined && hasOwnFolder ? otherGtkrcs(gtkrc) : [],
  };
}
