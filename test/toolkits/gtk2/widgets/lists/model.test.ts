import { test } from "uvu";
import * as assert from "uvu/assert";
import { treeView } from "../../../../../harness/app/index.ts";
import { builder, properties, show } from "./summary.ts";

const model = properties({ model: "store" });

function columnOf(type, attribute) {
  const cell = `<object class="${type}" id="cell"/><attributes>${attribute}</attributes>`;
  return `${model}<child><object class="GtkTreeViewColumn" id="column"><child>${cell}</child></object></child>`;
}

async function refusal(content, store) {
  const error = await show(builder("GtkTreeView", content, store)).catch((thrown) => thrown);
  return `${error.at?.line}: ${error.message}`;
}

test("a value in a column that does not exist", async () => {
  const store = '<columns><column type="gint"/></columns><data><row><col id="1">2</col></row></data>';
  assert.is(await refusal(model, store), `2: GtkListStore: a <col> has the id "1", but the model's columns are 0 to 0`);
});

test("a value of the wrong type", async () => {
  const store = '<columns><column type="gint"/></columns><data><row><col id="0">two</col></row></data>';
  assert.is(await refusal(model, store), '2: GtkListStore: "col" is "two", but must be a number');
});

test("a cell bound to a column that does not exist", async () => {
  const content = columnOf("GtkCellRendererText", '<attribute name="text">3</attribute>');
  assert.is(await refusal(content), `4: GtkCellRendererText: "text" is column 3, but the model's columns are 0 to 0`);
});

test("an unknown cell renderer", async () => {
  assert.match(await refusal(columnOf("MyCell", "")), "4: MyCell is not a known cell renderer; declare its parent");
});

test("a model that is no model", async () => {
  const message = '4: GtkTreeView: "model" is "window", but must be a GtkListStore or a GtkTreeStore';
  assert.is(await refusal(properties({ model: "window" })), message);
});

test("a column of mixed values", () => {
  assert.throws(() => treeView({ rows: [["a"], [1]] }), /column 0 of the rows holds a string and a number/);
});

test.run();
