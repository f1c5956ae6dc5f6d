import { join } from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Gtk2Renderer } from "../../../../harness/toolkits/gtk2/render/renderer.ts";
import { SAMPLES } from "../../../../harness/toolkits/gtk2/specimens/samples.ts";
import { dotPng } from "../../../support/project.ts";
import { folderWith } from "../../../support/render.ts";

const renderer = await Gtk2Renderer.create();

function themeOf(gtkrc) {
  return { gtkrc: join(folderWith({ gtkrc, "dot.png": dotPng(1, 2, 3) }), "gtkrc") };
}

function draw(source, specimens) {
  return renderer.render(source, { name: "sheet", file: source.gtkrc, objects: () => [], options: {}, specimens });
}

/** The specimens of a theme of which no scene uses anything, and the elements that show them. */
async function specimensOf(gtkrc) {
  const source = themeOf(gtkrc);
  const { sheets } = await renderer.findSpecimens(source, {}, () => false);
  const texts = Object.fromEntries(Object.entries(sheets).map(([name, all]) => [name, all.map(({ text }) => text)]));
  const shots = await Promise.all(Object.values(texts).map((each) => draw(source, each)));
  const elements = shots.flatMap((shot) => shot.elements());
  const reads = elements.flatMap((element) => element.reads).filter(({ origin }) => origin?.at.file === source.gtkrc);
  return { texts, elements, shown: [...new Set(reads.map(({ origin }) => origin.property))] };
}

for (const [rule, sheet, path] of [
  ['class "*Xfce*Panel*"', "xfce", "XfcePanelWindow"],
  ['class "ChatSpellEntry"', "other", "GtkWindow.ChatSpellEntry"],
  ['class "GtkScrollbar"', "gtk", "GtkWindow.GtkHScrollbar"],
  ['widget "Sketch.*.search-no-match"', "other", "Sketch.GtkVBox.search-no-match"],
  ['widget "*.popup-menu.*"', "other", "GtkWindow.popup-menu.GtkMenuItem.GtkButton"],
  ['widget_class "*Caja*<GtkEntry>"', "file-managers", "CajaWindow.GtkEntry"],
  ['widget_class "*<GtkToolbar>*<GtkButton>"', "gtk-menus", "GtkWindow.GtkToolbar.GtkToolItem.GtkButton"],
  ['widget_class "*<GtkComboBox>.<GtkButton>"', "gtk-lists", "GtkWindow.GtkComboBox.GtkToggleButton"],
  ['widget_class "*.<GtkCList>.<GtkButton>"', "gtk-lists", "GtkWindow.GtkCList.GtkButton"],
  ['widget_class "*<GtkNotebook>*<GimpRuler>"', "graphics", "GtkWindow.GtkNotebook.GimpRuler"],
]) {
  test(`${rule} gets ${path}`, async () => {
    const { texts, elements } = await specimensOf(
      `style "s" { xthickness = 3 bg[NORMAL] = "#123456" }\n${rule} style "s"`,
    );
    assert.is(Object.keys(texts)[0], sheet);
    assert.ok(
      elements
        .find((element) => element.path === path)
        ?.sections()
        .includes('style "s"'),
      elements.map((each) => each.path).join(" "),
    );
  });
}

test("a panel holds the widgets and states that its declarations need, and no others", async () => {
  const { texts } =
    await specimensOf(`style "s" { bg[PRELIGHT] = "#111111" base[NORMAL] = "#222222" GtkScale::slider-length = 9 }
    widget_class "*HerbariumPanel*" style "s"`);
  assert.equal(
    texts.panels.map((text) => JSON.parse(text).slice(3).join(" ")),
    ["button normal", "scale normal", "entry normal", "button prelight"],
  );
});

test("what only an application asks for is shown as its call, its icon or a value", async () => {
  const { texts, shown } = await specimensOf(`gtk-menu-popup-delay = 10
    gtk-color-scheme = "link_color:#0000ff"
    binding "b" { bind "<Control>q" { "cut-clipboard" () } }
    style "s" {
      SketchEntry::halo = shade (0.5, @link_color)
      stock["sketch"] = { { "dot.png" } }
      engine "pixmap" { image { function = DIAMOND detail = "own" file = "dot.png" } }
    }
    class "SketchEntry" style "s"
    class "SketchEntry" binding "b"`);
  const uses = (sheet) => texts[sheet].map((text) => JSON.parse(text).slice(5, 8).join(" "));
  assert.equal(uses("other"), ["", "paint function=diamond detail=own", "icon id=sketch size=gtk-button"]);
  assert.equal(uses("values"), [
    "value property SketchEntry::halo",
    "value key <Control>q",
    "value setting gtk-menu-popup-delay",
    "value symbol link_color",
  ]);
  for (const property of ["image", 'stock["sketch"]', "SketchEntry::halo", "gtk-menu-popup-delay"])
    assert.ok(shown.includes(property), property);
});

test("dead lines, and values that a widget of GTK's ignores, get no specimen and no row of values", async () => {
  const { texts } = await specimensOf(`style "idle" { App::size = 1 }
    style "s" { bg[NORMAL] = "#111111" text[ACTIVE] = "#222222" GtkWidget::no-such = 1 }
    class "GtkHSeparator" style "s"`);
  assert.equal([texts.gtk.length, texts.values], [1, undefined]);
});

test("every sample can be built in each of its states", async () => {
  const source = themeOf("");
  for (const { id, states } of SAMPLES.values()) {
    const shot = await draw(
      source,
      states.map((state) => JSON.stringify(["class", "GtkWidget", "itself", id, state])),
    );
    assert.is(shot.elements().filter(({ classPath }) => classPath === "GtkWindow").length, states.length, id);
  }
});

test("no pattern, and no text in a baseline, makes drawing fail", async () => {
  const source = themeOf("");
  const words = fc.constantFrom(
    ..."* . ? < > <GtkMenu> <GtkItem> GtkWindow GtkNotebook Panel Entry x __proto__ GtkToolbar".split(" "),
  );
  const tile = fc.tuple(
    fc.constantFrom("class", "widget", "widget_class"),
    fc.array(words, { maxLength: 6 }).map((all) => all.join("")),
    fc.constantFrom("inside", "itself"),
    fc.constantFrom("plain", "menu", "menu item", "tool button", "label", "", "none"),
    fc.constantFrom("normal", "active", "focused"),
    fc.constantFrom(
      [],
      ["paint", "function=arrow"],
      ["icon"],
      ["value", "property", "x"],
      ["value", "key", "<"],
      ["rule"],
      ["?"],
    ),
  );
  const draws = async (given) => assert.ok((await draw(source, [JSON.stringify(given.flat()), "{", "[1]"])).height > 0);
  await fc.assert(fc.asyncProperty(tile, draws), { seed: 14, numRuns: 200 });
});

test.run();
