import { test } from "uvu";
import * as assert from "uvu/assert";
import { entry, scene, window } from "../../../../harness/app/index.ts";
import { render } from "../../../support/render.ts";

const form = window({}, entry({ id: "e", name: "search" }));
const set = (name, key = "F5") => `binding "${name}" { bind "${key}" { "insert-at-cursor" ("${name}") } }\n`;

async function emitted(gtkrc, key = "F5") {
  return (await render(scene(form), { gtkrc, keys: [{ id: "e", key }] })).json.keys[`e:${key}`];
}

const winner = async (gtkrc) => (await emitted(`${set("a")}${set("b")}${gtkrc}`))[0][1];

test("GTK's own bindings lie underneath", async () => {
  assert.equal(await emitted("", "<Control>a"), [
    ["move-cursor", "buffer-ends", -1, false],
    ["move-cursor", "buffer-ends", 1, true],
  ]);
});

test("pattern type wins over priority", async () => {
  assert.is(await winner('widget "*search" binding : lowest "a"\nclass "GtkEntry" binding : highest "b"'), "a");
});

test("the nearer class wins over priority", async () => {
  assert.is(await winner('class "GtkEntry" binding : lowest "a"\nclass "GtkWidget" binding : highest "b"'), "a");
});

test("priority wins over position, and then the later line", async () => {
  assert.is(await winner('widget "*" binding : highest "a"\nwidget "*" binding "b"'), "a");
  assert.is(await winner('widget "*" binding "a"\nwidget "*" binding "b"'), "b");
});

test("a repeated pattern keeps its first place", async () => {
  assert.is(await winner('widget "*" binding "a"\nwidget "*" binding "b"\nwidget "*" binding "a"'), "b");
});

test("unbind hides GTK's own binding", async () => {
  assert.equal(await emitted('binding "u" { unbind "Home" }\nclass "GtkEntry" binding "u"', "Home"), []);
});

test("a signal with wrong arguments lets the key through", async () => {
  const gtkrc = 'binding "w" { bind "Home" { "move-cursor" (words, 1) } }\nclass "GtkEntry" binding "w"';
  assert.equal(await emitted(gtkrc, "Home"), [["move-cursor", "display-line-ends", -1, false]]);
});

test("converts arguments to the signal's types", async () => {
  const signals = '"move_cursor" (GTK_MOVEMENT_WORDS, 2.7, 5) "delete-from-cursor" (1, -1) "insert-at-cursor" (7)';
  assert.equal(await emitted(`binding "c" { bind "F5" { ${signals} } }\nwidget "*" binding "c"`), [
    ["move-cursor", "words", 2, true],
    ["delete-from-cursor", "word-ends", -1],
    ["insert-at-cursor", "7"],
  ]);
});

test("a release is another key than a press", async () => {
  const gtkrc = `${set("r", "<Release>F5")}widget "*" binding "r"`;
  assert.equal([await emitted(gtkrc), await emitted(gtkrc, "<Release>F5")], [[], [["insert-at-cursor", "r"]]]);
});

test("a scene's keys arrive as from a keyboard, and show in the picture", async () => {
  const keyed = scene(form, { keys: { e: ["<Shift><Control>k"] } });
  const bound = await render(keyed, { gtkrc: `${set("k", "<Control><Shift>k")}widget "*" binding "k"` });
  const unbound = await render(keyed);
  assert.equal(bound.keys[0].result.signals, [["insert-at-cursor", "k"]]);
  assert.is(bound.height, bound.json.widgets[0].rect[3] + 38);
  assert.is.not(bound.svg, unbound.svg);
  assert.is(bound.widgets[1].style.reads.get("key <Shift><Control>k").origin.at.line, 1);
});

test.run();
