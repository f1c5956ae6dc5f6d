import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { InputError } from "../../../../../harness/base/diagnostics/diagnostic.ts";
import { parseQtrc } from "../../../../../harness/toolkits/gtk2/engines/qtpixmap/qtrc.ts";

const greys = (separator) =>
  Array.from({ length: 14 }, (_, index) => `#${index.toString(16).repeat(6)}`).join(separator);

function complaint(text) {
  try {
    return parseQtrc(text, "qtrc");
  } catch ({ at, message }) {
    return `${at.line}: ${message}`;
  }
}

test("reads Qt 3's and Qt 4's palettes", () => {
  for (const text of [`[Palette]\r\nactive=${greys("^e")}^e\r\n`, `[Qt]\nPalette\\active=${greys(", ")}`]) {
    assert.is(parseQtrc(text, "qtrc").active.highlight.value.red, 0xcccc);
  }
});

test("without disabled colours, the active ones stand in", () => {
  assert.is(parseQtrc(`[Palette]\nactive=${greys("^e")}`, "qtrc").disabled.text.value.red, 0x6666);
});

test("reads a font's size in pixels", () => {
  const { value } = parseQtrc('[General]\nfont="Mono,-1,13,5,25,1"', "qtrc").font;
  assert.equal(value, { family: "Mono", size: 13 * 1024, absolute: true, weight: 300, style: "italic" });
});

test("says what is wrong, and where", () => {
  assert.is(complaint("[Palette]\nactive=#000000^e"), "2: the active palette has 1 colours; it needs 14");
  assert.is(
    complaint("[Palette]\n\nactive=#00^e"),
    '3: the foreground colour of the active palette is "#00"; it must be like #rrggbb',
  );
  assert.match(complaint("font=Sans"), '1: font is "Sans"; it must start with a family and a size');
  assert.match(complaint('style "x" {}'), "1: this is not a qtrc");
});

test("any text gives settings or an input error", () => {
  const pieces = fc.oneof(
    fc.constantFrom("[Palette]\n", "[Qt]\n", "active=", "disabled=", "font=", greys("^e"), ",", "10", "\n"),
    fc.string(),
  );
  const survives = (parts) => {
    try {
      return parseQtrc(parts.join(""), "qtrc").font.value.size >= 0;
    } catch (error) {
      return error instanceof InputError;
    }
  };
  fc.assert(fc.property(fc.array(pieces), survives), { seed: 1, numRuns: 300 });
});

test.run();
