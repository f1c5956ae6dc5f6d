import { test } from "uvu";
import * as assert from "uvu/assert";
import { themeFor } from "../css/support.ts";
import { FILES, SHEET_CASES } from "./cases.ts";
import { lintOf } from "./support.ts";

const SOUND = "window { color: red; }";

for (const [rule, faulty, sound, advice, file = "gtk.css"] of SHEET_CASES) {
  const first = file === "gtk.css" ? SOUND : "[Settings]";
  const lintLine = (line) => lintOf({ ...FILES, "gtk-3.0/gtk.css": SOUND, [`gtk-3.0/${file}`]: `${first}\n${line}\n` });

  test(`${rule} fires on ${faulty}`, async () => {
    const { found, messages } = await lintLine(faulty);
    assert.equal([...new Set(found.filter((each) => each.endsWith(rule)))], [`2 ${rule}`]);
    assert.match(messages.join("\n"), advice);
  });

  test(`${rule} stays quiet on ${sound}`, async () => assert.equal((await lintLine(sound)).messages, []));
}

test("what only lint finds is no diagnostic of a run's", () => {
  assert.equal(themeFor('GtkButton, buton:hovered { color: @no; background-image: url("no.png"); }').diagnostics, []);
});

test.run();
