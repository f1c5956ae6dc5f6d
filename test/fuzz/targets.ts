// Each parser, with its samples. `feed` may refuse an input with a clear error; any other error is a crash.

import { crc32 } from "node:zlib";
import { InputError } from "../../harness/base/diagnostics/diagnostic.ts";
import { Budget } from "../../harness/base/files/budget.ts";
import { Files } from "../../harness/base/files/files.ts";
import { decodeText } from "../../harness/base/files/text.ts";
import { decodeBmp } from "../../harness/graphics/images/formats/bmp.ts";
import { ImageFault } from "../../harness/graphics/images/formats/fault.ts";
import { decodePng } from "../../harness/graphics/images/formats/png.ts";
import { decodeXbm } from "../../harness/graphics/images/formats/xbm.ts";
import { decodeXpm } from "../../harness/graphics/images/formats/xpm.ts";
import { formatFontDescription, parseFontDescription } from "../../harness/graphics/text/font-description.ts";
import { parseMarkup } from "../../harness/graphics/text/markup.ts";
import { placeScene } from "../../harness/toolkits/common/builder/place-scene.ts";
import { readBuilder } from "../../harness/toolkits/common/builder/read.ts";
import { IconTheme } from "../../harness/toolkits/common/icons/icon-theme.ts";
import { parseAccelerator } from "../../harness/toolkits/common/keys/accelerator.ts";
import { parseQtrc } from "../../harness/toolkits/gtk2/engines/qtpixmap/qtrc.ts";
import { EngineSet } from "../../harness/toolkits/gtk2/engines/registry.ts";
import { SOURCE_CHECKS } from "../../harness/toolkits/gtk2/lint/checks.ts";
import { parseXlfd } from "../../harness/toolkits/gtk2/rc/xlfd.ts";
import { Gtk2Renderer } from "../../harness/toolkits/gtk2/render/renderer.ts";
import { label, scene, window } from "../../harness/toolkits/gtk2/scene/index.ts";
import { loadTheme } from "../../harness/toolkits/gtk2/style/theme.ts";
import { lintResources } from "../../harness/toolkits/xresources/lint.ts";
import { loadResources } from "../../harness/toolkits/xresources/load.ts";
import { checkSvg } from "./check-svg.ts";
import { GTK3_TARGETS } from "./gtk3-targets.ts";
import { fixtures, loneWidgets, phrases, propertyStyles } from "./samples.ts";
import { SHOWCASE } from "./showcase.ts";

const GTKRC = "/theme/gtkrc";
const [IMAGE] = fixtures("graphics/images/fixtures", "names.xpm");

/** A disk with one text under every name but an image's. */
class OneFile extends Files {
  bytes = Buffer.of();
  isFile = (path) => /(?:rc|xpm|\.ad|\.theme)$/.test(path);
  isFolder = () => false;
  read = (path) => (path.endsWith("xpm") ? Buffer.from(IMAGE.text, "latin1") : this.bytes);
}

function diskWith(bytes) {
  return Object.assign(new OneFile(), { bytes });
}

let gtkrc = Buffer.of();
let renderer: Promise<Gtk2Renderer> | undefined;

async function draw(loaded, theme = Buffer.of()) {
  renderer ??= Gtk2Renderer.create({ createFiles: () => diskWith(gtkrc) });
  if (!theme.equals(gtkrc)) (await renderer).forget();
  gtkrc = theme;
  const { svg } = await (await renderer).render({ gtkrc: GTKRC }, await loaded);
  checkSvg(svg);
}

function drawLabel(props, theme) {
  return draw(placeScene(scene(window({}, label(props))), "/scene.ts"), theme);
}

function drawObjects(objects) {
  return draw({ name: "scene", file: "/scene.ui", objects: () => objects, options: {} });
}

/** Without this, the checksums would stop nearly every mutation at the door. */
function withSoundChecksums(png) {
  for (let at = 8; at + 12 <= png.length; ) {
    const end = at + 8 + png.readUInt32BE(at);
    if (end + 4 <= png.length) png.writeUInt32BE(crc32(png.subarray(at + 4, end)), end);
    at = end + 4;
  }
  return png;
}

function image(ending, decode) {
  return { samples: () => fixtures("graphics/images/fixtures", ending), feed: decode };
}

export function isRefusal(error) {
  return error instanceof InputError || error instanceof ImageFault;
}

/** `feed` gets the input, and whether to lint or draw with it too. */
export const TARGETS = {
  gtkrc: {
    draws: true,
    samples: () => [
      ...fixtures("fuzz/fixtures", ".gtkrc"),
      ...fixtures("toolkits/gtk2/style/fixtures", ".gtkrc"),
      ...propertyStyles(),
    ],
    async feed(bytes, inFull) {
      const files = diskWith(bytes);
      const theme = loadTheme({ gtkrc: GTKRC, files, engines: new EngineSet(files).find, recover: inFull });
      if (!inFull) return;
      for (const check of SOURCE_CHECKS) await check({ theme, files, budget: new Budget() });
      await draw(placeScene(SHOWCASE, "/scene.ts"), bytes);
    },
  },
  builder: {
    draws: true,
    async samples() {
      const tryOut = (bytes) => drawObjects(readBuilder(bytes, "/scene.ui")).catch(() => {});
      const whole = fixtures("fuzz/fixtures", ".ui");
      return [...(await loneWidgets(tryOut)), ...whole, ...whole, ...whole];
    },
    async feed(bytes, inFull) {
      const objects = readBuilder(bytes, "/scene.ui");
      if (inFull) await drawObjects(objects);
    },
  },
  markup: {
    draws: true,
    samples: () =>
      phrases(
        '<b>_Bold</b> <big><sub>2</sub></big> &amp; &#233; &#x41; <!-- c --><u>שלום</u> <a href="x">link</a>',
        '<span font="Serif Italic 12" size="2048" rise="300" letter_spacing="100" underline="error">a b</span>',
        "<span foreground='#f00' background='blue' weight='700' size='150%' strikethrough='true'>x</span>",
      ),
    feed: (bytes, inFull) =>
      inFull
        ? drawLabel({ markup: decodeText(bytes), wrap: true })
        : parseMarkup(decodeText(bytes), { mnemonic: true }),
  },
  "font-name": {
    draws: true,
    samples: () =>
      phrases(
        "DejaVu Sans, Serif Semi-Condensed Bold Italic 10.5",
        "Monospace weight=300 Small-Caps 14px @wght=200,wdth=80",
        "-adobe-helvetica-bold-r-normal--12-120-75-75-p-70-iso8859-1",
      ),
    async feed(bytes, inFull) {
      const name = decodeText(bytes);
      parseXlfd(name);
      formatFontDescription(parseFontDescription(name));
      if (inFull) await drawLabel({ label: "Ag" }, Buffer.from(`gtk-font-name = ${JSON.stringify(name)}`));
    },
  },
  accelerator: {
    samples: () => phrases("<Control><Shift>a", "<Release><Mod1>Page_Up", "<ctrl>U20AC", "<Meta>0x1001234", "F10"),
    feed: (bytes) => parseAccelerator(decodeText(bytes)),
  },
  xpm: image(".xpm", decodeXpm),
  xbm: image(".xbm", decodeXbm),
  bmp: image(".bmp", decodeBmp),
  png: image(".png", (bytes) => decodePng(withSoundChecksums(bytes))),
  "index.theme": {
    samples: () => fixtures("fuzz/fixtures", ".theme"),
    feed: (bytes) => new IconTheme("/icons/Own", diskWith(bytes)).find(["edit-copy"], 20),
  },
  xresources: {
    draws: true,
    samples: () => fixtures("fuzz/fixtures", ".ad"),
    feed(bytes, inFull) {
      const resources = loadResources({ xresources: "/theme/emacs.ad", files: diskWith(bytes), recover: inFull });
      if (inFull) lintResources(resources);
    },
  },
  ...GTK3_TARGETS,
  qtrc: {
    samples: () => fixtures("toolkits/gtk2/engines/fixtures", ".qtrc"),
    feed: (bytes) => parseQtrc(decodeText(bytes), "/qtrc"),
  },
};
