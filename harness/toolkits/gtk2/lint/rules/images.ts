import { Diagnostics, InputError } from "../../../../base/diagnostics/diagnostic.ts";
import type { LoadedImage } from "../../../../graphics/images/source.ts";
import { ImageStore } from "../../../../graphics/images/store.ts";
import type { Finding } from "../../../../model/lint.ts";
import { borderFault } from "../../engines/pixmap/picture.ts";
import { namedImages } from "../../record/named-images.ts";
import type { Source } from "../check.ts";

/** Decodes every image that the theme names, which reports those that are of no use, and measures its borders. */
export async function imageFaults({ theme, files }: Source): Promise<Finding[]> {
  const found = new Diagnostics();
  const store = new ImageStore();
  const images = store.source(files, found.report);
  try {
    for (const { path, origin, within } of namedImages(theme.sheet)) {
      let image: LoadedImage | undefined;
      do image = images.load(path, origin.at);
      while (await store.settle());
      const fault = image && within && borderFault(within.rule, within.slot, image.bitmap);
      if (fault) found.report(fault);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    found.report(error.toDiagnostic());
  }
  return found.all;
}
