import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as ui from "../../../harness/app/gtk3.ts";
import { GALLERY } from "../../../harness/base/files/package.ts";
import { placeScene } from "../../../harness/toolkits/common/builder/place-scene.ts";
import { Gtk3Renderer } from "../../../harness/toolkits/gtk3/render/renderer.ts";
import { failureOf } from "../../support/project.ts";
import { folderWith } from "../../support/render.ts";

const renderer = Gtk3Renderer.create();

async function render(scene, { css = "", files = {}, variant = {} } = {}) {
  const folder = folderWith({ "gtk.css": css, ...files });
  const source = { css: join(folder, "gtk.css"), followsSettings: true };
  return (await renderer).render(source, await placeScene(scene, join(folder, "a.ts")), variant);
}

const nodesOf = (shot) => shot.describe().nodes.map(({ node }) => node.replace(":dir(ltr)", ""));
const holding = (child, options) => ui.scene(ui.window({}, child), options);
const builder = (xml, options) =>
  render(ui.builderScene("a.ui", options), { files: { "a.ui": `<interface>${xml}</interface>` } });
const inWindow = (type, more = "") =>
  `<object class="GtkWindow"><child><object class="${type}">${more}</object></child></object>`;

test("states, names and classes reach the nodes", async () => {
  const buttons = [
    { state: "hover", name: "ok" },
    { state: "active", cssClasses: ["flat"] },
    { state: "disabled" },
    { focused: true },
  ];
  const shot = await render(holding(ui.hbox({}, ...buttons.map((props) => ui.button(props)))));
  assert.equal(nodesOf(shot).slice(3), [
    "button#ok:hover",
    "button.flat:active:hover",
    "button:disabled",
    "button:focus",
  ]);
});

test("the backdrop reaches every widget, and a variant wins over the scene", async () => {
  const scene = holding(ui.label(), { backdrop: true });
  assert.is(nodesOf(await render(scene)).at(-1), "label:backdrop");
  assert.is(nodesOf(await render(scene, { variant: { backdrop: false } })).at(-1), "label");
});

test("scale 2 doubles the picture and not the rectangles", async () => {
  const shot = await render(holding(ui.hbox({ widthRequest: 30, heightRequest: 20 }), { scale: 2 }));
  assert.equal([shot.width, shot.height, shot.describe().widgets[0].rect], [60, 40, [0, 0, 30, 20]]);
});

test("only a window that decorates itself can be seen through", async () => {
  assert.match((await render(holding(ui.label()))).svg, "<rect");
  assert.not.match((await render(ui.scene(ui.window({ titlebar: ui.hbox() })))).svg, "<rect");
});

test("settings.ini changes widgets, and is named as their source", async () => {
  const scene = ui.scene(ui.window({ titlebar: ui.headerBar({ showCloseButton: true }) }));
  const shot = await render(scene, { files: { "settings.ini": "[Settings]\ngtk-decoration-layout=close:" } });
  assert.equal(
    nodesOf(shot).filter((node) => /^button|left|right/.test(node)),
    ["box.horizontal.left", "button.close.titlebutton"],
  );
  assert.is(shot.elements()[0].reads.find(({ key }) => key === "gtk-decoration-layout").origin.at.line, 2);
});

test("a template is drawn as its parent class", async () => {
  assert.is(nodesOf(await builder('<template class="AppDialog" parent="GtkDialog"/>'))[0], "dialog.background");
});

test("what is not drawn is named", async () => {
  const messages = async (xml) => (await builder(xml)).diagnostics.map(({ message }) => message);
  assert.equal(await messages(inWindow("GtkFontChooserWidget")), ["GtkFontChooserWidget is drawn as a plain GtkBox"]);
  assert.equal(await messages(inWindow("GtkImage", '<property name="gicon">x</property>')), [
    "GtkImage: a GIcon is not drawn",
  ]);
  assert.is(await failureOf(builder(inWindow("GtkToolPalette"))), "themeshot cannot draw a GtkToolPalette");
  assert.match(await failureOf(builder(inWindow("AppView"))), 'classes: { AppView: "GtkBox" }');
});

test("an application's class is drawn as its declared parent", async () => {
  const shot = await builder(inWindow("AppView", '<property name="visible">1</property>'), {
    classes: { AppView: "GtkFrame" },
  });
  assert.equal(nodesOf(shot).slice(2), ["frame", "border"]);
});

test("the gallery draws with nothing to report", async () => {
  const names = readdirSync(join(GALLERY, "gtk3"));
  assert.ok(names.length > 0);
  for (const name of names) {
    const shot = await render((await import(join(GALLERY, "gtk3", name))).default);
    assert.equal([name, shot.diagnostics], [name, []]);
  }
});

test.run();
