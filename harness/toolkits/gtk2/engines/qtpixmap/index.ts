import { InputError } from "../../../../base/diagnostics/diagnostic.ts";
import type { Files } from "../../../../base/files/files.ts";
import { LIMITS } from "../../../../base/files/limits.ts";
import { decodeText } from "../../../../base/files/text.ts";
import type { Engine } from "../engine.ts";
import { drawWithRules } from "../pixmap/draw.ts";
import { imageOption } from "../pixmap/rule.ts";
import { drawFlatBox, drawFocus, drawLayout } from "./adjust.ts";
import { styleDefaults } from "./defaults.ts";
import { IMAGE_FIELDS, SETTINGS, THICKNESSES } from "./options.ts";
import { qtPicture } from "./picture.ts";
import { DEFAULT_QT_SETTINGS, parseQtrc, type QtSettings } from "./qtrc.ts";

const image = imageOption(IMAGE_FIELDS);

function engineFor(settings: QtSettings): Engine {
  const rules = drawWithRules({ image, picture: (...request) => qtPicture(settings.active, ...request) });
  return {
    name: "qtpixmap",
    options: [image, ...THICKNESSES, ...Object.values(SETTINGS)],
    defaults: styleDefaults(settings),
    parent: { name: "pixmap", options: [image], draw: rules },
    draw: { flat_box: drawFlatBox, focus: drawFocus, layout: drawLayout },
  };
}

/** The pixmap engine, with images recoloured from the palette of a qtrc file or from a default one. */
export function createQtPixmap(qtrcPath: string | undefined, files: Files): Engine {
  if (qtrcPath === undefined) return engineFor(DEFAULT_QT_SETTINGS);
  const bytes = files.read(qtrcPath, undefined, LIMITS.textBytes);
  if (!bytes) throw new InputError(`there is no qtrc file at ${qtrcPath}`);
  return engineFor(parseQtrc(decodeText(bytes), qtrcPath));
}
