import { remember } from "../../../../base/cache/remember.ts";
import { checksumOf, hashOfPixels } from "../../../common/specimens/checksums.ts";
import { Catalog } from "../../record/catalog.ts";
import type { Resources } from "../../render/render-scene.ts";

/** An SVG is also drawn at this size, where finer lines show, and with a colour for each of the classes that GTK colours. */
const ENLARGED = 64;
const CLASS_COLORS = ".success{fill:#0f0!important}.warning{fill:#00f!important}.error{fill:#f00!important}";

/** A checksum of the pixels of each image that a live line names. One that cannot be used has none. */
export function imageChecksums({ theme, images }: Resources): ReadonlyMap<string, string | undefined> {
  const catalog = Catalog.of(theme);
  const checksums = new Map<string, string | undefined>();
  const declarations = [...catalog.blocks.keys()].flatMap((block) => block.declarations);
  for (const { files, name } of declarations.filter((each) => each.files.length > 0 && catalog.isLive(each))) {
    // The pictures that draw an image report what is wrong with it.
    const source = images.source(theme.files, () => undefined, theme);
    const checksum = (file: string): string | undefined => {
      const enlarged = /\.svgz?$/i.test(file) ? [source.load(file, name.at, ENLARGED, CLASS_COLORS)] : [];
      const hashes = [source.load(file, name.at), ...enlarged].flatMap((image) =>
        image ? hashOfPixels(image.bitmap) : [],
      );
      return hashes.length > 0 ? checksumOf(hashes.join()) : undefined;
    };
    for (const file of files) remember(checksums, file, () => checksum(file));
  }
  return checksums;
}
