import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { builderScene, button, hbox, scene, vbox, window } from "../../harness/app/index.ts";
import { loadScene } from "../../harness/app/load-scene.ts";
import { folderWith, render } from "../support/render.ts";

const load = (text) => loadScene(join(folderWith({ "mine.ts": text }), "mine.ts"));
const rejection = (promise) =>
  promise.then(
    () => assert.unreachable(),
    (error) => error,
  );

test("a scene imports themeshot from anywhere", async () => {
  const loaded = await load(
    'import { scene, window } from "themeshot";\nconst name: string = "w";\nexport default scene(window({ name }));',
  );
  assert.equal([loaded.name, loaded.objects()[0].properties.values.name], ["mine", "w"]);
});

test("an error in a scene has its line", async () => {
  assert.is((await rejection(load("const a = 1;\n\nthrow new Error(`no ` + a);"))).at.line, 3);
  assert.is((await rejection(load("\nexport default scene(;"))).at.line, 2);
});

test("a file must export a scene", async () => {
  assert.match((await rejection(load("export default 1;"))).message, "export default scene(");
});

test("a Glade file takes its root and states from the scene", async () => {
  const top = (id) =>
    `<object class="GtkWindow" id="${id}"><child><object class="GtkButton" id="${id}-ok"><property name="visible">1</property></object></child></object>`;
  const files = { "app.ui": `<interface>${top("a")}${top("b")}</interface>` };
  const { json } = await render(builderScene("app.ui", { root: "b", states: { "b-ok": { state: "prelight" } } }), {
    files,
  });
  assert.equal(
    json.widgets.map(({ id, state }) => [id, state]),
    [
      ["b", "normal"],
      ["b-ok", "prelight"],
    ],
  );
});

test("a state for an id that is not there is an error", async () => {
  const error = await rejection(
    render(scene(window({}, button({ id: "save" })), { states: { sav: { focused: true } } })),
  );
  assert.match(error.message, 'did you mean "save"?');
});

test("a declared class is matched by its own name and its parent's", async () => {
  const rc =
    'style "x" { xthickness = 7 }\nstyle "y" { ythickness = 9 }\nclass "GimpDock" style "x"\nclass "GtkBox" style "y"';
  const { json } = await render(
    scene(window({}, vbox({ class: "GimpDock" })), { classes: { GimpDock: "GtkVBox" }, rc }),
  );
  const { classPath, style } = json.widgets[1];
  assert.equal([classPath, style.xthickness, style.ythickness], ["GtkWindow.GimpDock", 7, 9]);
});

test("a size group evens its members", async () => {
  const row = hbox({}, button({ id: "a", label: "a" }), button({ id: "b", widthRequest: 90 }));
  assert.is((await render(scene(window({}, row), { sizeGroups: [{ widgets: ["a", "b"] }] }))).rect("a")[2], 90);
});

test("a picture past the limit is refused", async () => {
  assert.match(
    (await rejection(render(scene(window({ widthRequest: 9000 }))))).message,
    "the picture would be 9000 × 1 pixels",
  );
});

test.run();
