import { test } from "uvu";
import * as assert from "uvu/assert";
import { column, comboBoxText, treeView } from "../../../../../harness/toolkits/gtk3/scene/index.ts";
import { draw, drawBuilder, object } from "../draw.ts";

const SELECTED = ".cell:selected { background: #010203 }";
const STORE = object(
  "GtkListStore",
  { id: "rows" },
  '<columns><column type="gchararray"/></columns><data><row><col id="0">One</col></row></data>',
);
const CELL = `<child>${object("GtkCellRendererText")}<attributes><attribute name="text">0</attribute></attributes></child>`;
const COLUMN = `<child>${object("GtkTreeViewColumn", { title: "Name" }, CELL)}</child>`;
const ITEMS = '<items><item id="a">One</item><item id="b">Two</item></items>';

test("the window's first focus selects a tree view's first row, but not where several can be selected", async () => {
  const several =
    '<child internal-child="selection"><object class="GtkTreeSelection"><property name="mode">multiple</property></object></child>';
  const isSelected = async (inner) =>
    (await drawBuilder(object("GtkTreeView", { model: "rows" }, inner), STORE, SELECTED)).hasColor("#010203");
  assert.equal([await isSelected(COLUMN), await isSelected(several + COLUMN)], [true, false]);
});

test("a tree view without a model leaves its header blank", async () => {
  const hasHeader = async (props) =>
    (await drawBuilder(object("GtkTreeView", props, COLUMN), STORE, "button { background: #010203 }")).hasColor(
      "#010203",
    );
  assert.equal([await hasHeader({}), await hasHeader({ model: "rows" })], [false, true]);
});

test("only an open row's expander is checked", async () => {
  const svgOf = async (expanded, css) =>
    (await draw(treeView({ rows: [{ values: ["A"], expanded, children: [["B"]] }] }, column({})), css)).shot.svg;
  const isChecked = async (expanded) =>
    (await svgOf(expanded, ".expander:checked { color: red }")) !== (await svgOf(expanded, ""));
  assert.equal([await isChecked(false), await isChecked(true)], [false, true]);
});

test("what a cell reads counts for its view", async () => {
  const { shot } = await draw(treeView({ rows: [{ values: ["A"], selected: true }] }, column({})), `\n${SELECTED}`);
  const { reads } = shot.elements().find(({ type }) => type === "GtkTreeView");
  assert.ok(reads.some(({ origin }) => origin?.at.line === 2));
});

test("a combo box finds its row by id, and is disabled without rows", async () => {
  const svgOf = async (props) => (await drawBuilder(object("GtkComboBoxText", props, ITEMS))).shot.svg;
  assert.is(await svgOf({ "active-id": "b" }), await svgOf({ active: 1 }));
  assert.is.not(await svgOf({ "active-id": "a" }), await svgOf({ active: 1 }));
  assert.equal((await drawBuilder(object("GtkComboBoxText"))).nodes("button"), ["button.combo:disabled"]);
});

test("a combo box's cells share its button's states, unless it appears as a list", async () => {
  const combo = () => comboBoxText({ items: ["One"], active: 0, state: "hover" });
  assert.equal((await draw(combo())).nodes("cellview"), ["cellview:hover"]);
  assert.equal((await draw(combo(), "* { -GtkComboBox-appears-as-list: true }")).nodes("cellview"), ["cellview"]);
});

test("a list box wraps other widgets in rows, and the first focus passes a disabled row by", async () => {
  const rows = [object("GtkListBoxRow", { sensitive: 0 }), object("GtkLabel")].map((row) => `<child>${row}</child>`);
  const { nodes } = await drawBuilder(object("GtkListBox", {}, rows.join("")));
  assert.equal(nodes("row"), ["row.activatable:disabled", "row.activatable:selected"]);
});

test("a flow box breaks its children into lines", async () => {
  const item = `<child>${object("GtkBox", { "width-request": 20, "height-request": 10 })}</child>`;
  const props = { "min-children-per-line": 2, "max-children-per-line": 2, "column-spacing": 4, "row-spacing": 2 };
  const { rects } = await drawBuilder(object("GtkFlowBox", props, item.repeat(3)));
  assert.equal(rects("GtkFlowBoxChild").map(String), ["0,0,20,10", "24,0,20,10", "0,12,20,10"]);
});

test("a cell's packing that is not followed gets a warning", async () => {
  const cell = `<child>${object("GtkCellRendererText")}<cell-packing><property name="align">1</property></cell-packing></child>`;
  const { shot } = await drawBuilder(object("GtkCellView", {}, cell));
  assert.equal(shot.diagnostics.filter(({ rule }) => rule === "unsupported").length, 1);
});

test.run();
