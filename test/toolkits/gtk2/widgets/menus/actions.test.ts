import { test } from "uvu";
import * as assert from "uvu/assert";
import { builder, children, object, refusal, shoot } from "./support.ts";

const GROUP = object(
  "GtkActionGroup",
  "group",
  {},
  children(
    object("GtkAction", "open", { stock_id: "gtk-open" }),
    object("GtkAction", "off", { label: "O_ff", short_label: "Short", sensitive: false }),
    object("GtkAction", "hidden", { label: "Hidden", visible: false }),
    object("GtkRadioAction", "radio", { label: "Radio", active: true }),
  ),
);

const popup = (type, ...items) =>
  object("GtkMenu", "menu", {}, children(...items.map((item, index) => object(type, `item${index}`, item))));
const inWindow = (xml) => object("GtkWindow", "window", { width_request: 300 }, children(xml));

function managed(ui, type) {
  const made = `<object class="${type}" id="made" constructor="manager"/>`;
  return builder(
    object("GtkUIManager", "manager", {}, `${children(GROUP)}<ui>${ui}</ui>`),
    type === "GtkMenu" ? made : inWindow(made),
  );
}

test("an item takes its label, icon and state from its action", async () => {
  const shot = await shoot(
    builder(
      GROUP,
      popup("GtkImageMenuItem", { related_action: "open" }, { related_action: "off" }, { related_action: "hidden" }),
    ),
  );
  assert.equal(shot.texts("label"), ["Open", "Off"]);
  assert.equal(shot.states("GtkImageMenuItem"), ["normal", "insensitive"]);
  assert.equal(shot.rects("GtkImage"), ["7,5,16,16", "15,34,1,1"]);
});

test("a radio action turns a check item into a radio item", async () => {
  const shot = await shoot(builder(GROUP, popup("GtkCheckMenuItem", { related_action: "radio" })));
  assert.equal(shot.drawn("option"), ["option normal in 9,7,13,13"]);
});

test("a later property overrules an earlier action", async () => {
  const shot = await shoot(builder(GROUP, popup("GtkMenuItem", { related_action: "open", label: "Own" })));
  assert.equal(shot.texts("label"), ["Own"]);
});

test("an action later in the file overrules the item", async () => {
  const shot = await shoot(builder(popup("GtkMenuItem", { related_action: "open", label: "Own" }), GROUP));
  assert.equal(shot.texts("label"), ["Open"]);
});

test("an item can keep its own appearance", async () => {
  const shot = await shoot(
    builder(GROUP, popup("GtkMenuItem", { use_action_appearance: false, label: "Own", related_action: "off" })),
  );
  assert.equal(shot.drawn("label"), ["layout insensitive 25,5,29,17"]);
});

test("a tool button takes the short label", async () => {
  const shot = await shoot(
    builder(
      GROUP,
      inWindow(
        object(
          "GtkToolbar",
          "bar",
          { visible: true },
          children(object("GtkToolButton", "a", { related_action: "off" })),
        ),
      ),
    ),
  );
  assert.equal(shot.texts("label"), ["Short"]);
});

test("a UI manager drops the separators that separate nothing", async () => {
  const shot = await shoot(
    managed(
      '<popup name="made" accelerators="true"><separator/><menuitem action="open"/><separator/><menuitem action="hidden"/><separator/><menuitem action="off"/><separator/></popup>',
      "GtkMenu",
    ),
  );
  assert.equal(shot.rects("GtkSeparatorMenuItem"), ["2,24,145,8"]);
  assert.equal(shot.texts("accellabel"), ["   Ctrl+O", "   "]);
});

test("a UI manager's menu bar hides empty menus", async () => {
  const shot = await shoot(
    managed(
      '<menubar name="made"><menu action="open"><menuitem action="off"/></menu><menu action="off"/></menubar>',
      "GtkMenuBar",
    ),
  );
  assert.equal(
    shot.json.widgets.map(({ path }) => path),
    [
      "GtkWindow",
      "GtkWindow.made",
      "GtkWindow.made.open",
      "GtkWindow.made.open.GtkAccelLabel",
      "GtkWindow.made.open.GtkImage",
    ],
  );
});

test("a UI manager's toolbar follows placeholders and positions", async () => {
  const shot = await shoot(
    managed(
      '<toolbar name="made"><placeholder><toolitem action="open"/></placeholder><separator expand="true"/><toolitem action="off"/><toolitem action="radio" position="top"/></toolbar>',
      "GtkToolbar",
    ),
  );
  assert.equal(shot.texts("label"), ["Radio", "Open", "Short"]);
  assert.equal(shot.rects("GtkToolButton"), ["49,2,47,54", "251,2,47,54"]);
});

test("a missing action is named", async () => {
  assert.match(
    await refusal(managed('<toolbar name="made"><toolitem action="gone"/></toolbar>', "GtkToolbar")),
    '<toolitem> names the action "gone"',
  );
});

test("an object that the UI lacks is named", async () => {
  assert.is(await refusal(managed("", "GtkToolbar")), 'the <ui> of manager has nothing named "made"');
});

test.run();
