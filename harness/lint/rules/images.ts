import { type NamedImage, namedImages } from "../../coverage/named-images.ts";
import { Diagnostics, InputError } from "../../diagnostics/diagnostic.ts";
import { borderFault } from "../../engines/pixmap/picture.ts";
import type { ImageSource } from "../../images/source.ts";
import { ImageStore } from "../../images/store.ts";
import type { Finding, Source } from "../check.ts";

function faultOf({ path, origin, within }: NamedImage, images: ImageSource): Finding | undefined {
  try {
    const image = images.load(path, origin.at);
    return image && within && borderFault(within.rule, within.slot, image.bitmap);
  } catch (error) {
    if (error instanceof InputError) return error.toDiagnostic();
    throw error;
  }
}

/** Decodes every image that the theme names, which reports those that are of no use, and measures its borders. */
export async function imageFaults({ theme, files }: Source): Promise<Finding[]> {
  const found = new Diagnostics();
  const store = new ImageStore();
  const images = store.source(files, found.report);
  for (const named of namedImages(theme.sheet)) {
    let fault: Finding | undefined;
    do fault = faultOf(named, images);
    while (await store.settle());
    if (fault) found.report(fault);
  }
  return found.all;
}
