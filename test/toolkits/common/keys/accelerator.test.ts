import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatAccelerator, parseAccelerator } from "../../../../harness/toolkits/common/keys/accelerator.ts";
import { keyCharacter, keyNames, upperKey } from "../../../../harness/toolkits/common/keys/keysyms.ts";

const normal = (text) => formatAccelerator(parseAccelerator(text));

test("reads every spelling of a modifier", () => {
  for (const word of ["Control", "ctrl", "CTL", "Primary"]) assert.is(normal(`<${word}>a`), "<Control>a");
  assert.is(normal("<shft><mod1><release>x"), "<Release><Shift><Alt>x");
  assert.is(normal("<Super><Hyper><Meta><Mod4>x"), "<Mod4><Meta><Hyper><Super>x");
});

test("skips a modifier that it does not know", () => {
  assert.is(normal("<Command>q"), "q");
});

test("takes the lower case and the first name of a key", () => {
  assert.equal(["A", "Eacute", "Page_Up", "Cyrillic_A", "0x41", "U0041"].map(normal), [
    "a",
    "eacute",
    "Prior",
    "Cyrillic_a",
    "a",
    "a",
  ]);
});

test("refuses what names no key", () => {
  for (const text of ["", "<Control>", "<Control", "return", "Ctrl+A", "+"])
    assert.is(parseAccelerator(text), undefined);
});

test("knows a key's character and capital", () => {
  assert.equal(["plus", "EuroSign", "F1"].map(keyCharacter), ["+", "€", undefined]);
  assert.equal(["a", "ssharp", "Tab"].map(upperKey), ["A", "ssharp", "Tab"]);
});

test("what it prints reads back the same", () => {
  const modifier = fc.oneof(fc.constantFrom("<Ctrl>", "<alt>", "<Shift>", "<", ">"), fc.string());
  const text = fc.tuple(fc.array(modifier), fc.constantFrom(...keyNames())).map(([words, key]) => words.join("") + key);
  const property = fc.property(
    text,
    (written) => !parseAccelerator(written) || normal(normal(written)) === normal(written),
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.run();
