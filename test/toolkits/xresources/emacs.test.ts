// Lucid sizes and colours are those of Debian's emacs-lucid 28.2, with hinting off.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { menuBar, menuItem, scene, vbox, vscrollbar, window } from "../../../harness/toolkits/gtk2/scene/index.ts";
import {
  emacsDialogScene,
  emacsFrameScene,
  emacsMenuScene,
  emacsText,
} from "../../../harness/toolkits/xresources/scene-functions.ts";
import { brief, draw } from "./support.ts";

const FRAME = emacsFrameScene({
  menus: ["File"],
  rows: 8,
  lines: [
    [
      { text: "a", cursor: true },
      { text: "b", face: "region" },
    ],
  ],
});
const ITEMS = [
  { label: "Open", keys: "C-x C-f", highlighted: true },
  { label: "Save", enabled: false },
  "--",
  { label: "Auto Fill", button: "toggle", selected: true },
  { label: "Wrap", button: "radio", selected: true },
  { label: "Others", items: ["x"] },
];
const POPUP = emacsMenuScene({ title: "Buffer Menu", items: ITEMS });
const MOTIF = emacsFrameScene({ toolkit: "motif", menus: [{ label: "File", highlighted: true, items: ITEMS }] });

function lacking(shot, colors) {
  return colors.filter((color) => !shot.has(color));
}

test("the plain frame", async () => {
  const shot = await draw(FRAME);
  assert.equal(
    [shot.rect("EmacsMenuBar"), shot.rect("EmacsText")],
    [
      [0, 0, 434, 26],
      [0, 27, 434, 174],
    ],
  );
  assert.equal(lacking(shot, ["#bfbfbf", "#e6e6e6", "#737373", "#f2f2f2", "#eedc82"]), []);
});

const SIZES = {
  "Emacs.internalBorder: 6\nEmacs.borderWidth: 4\nEmacs*shadowThickness: 3": [452, 227],
  "Emacs.scrollBarWidth: 25\nEmacs.toolBar: off\nEmacs.pane.menubar.font: Sans 14\n*margin: 4": [443, 177],
  "Emacs.menuBar: off\nEmacs.BorderWidth: 5\nEmacs.font: DejaVu Serif-11": [494, 192],
  "Emacs.geometry: 80x35+10+10": [674, 660],
};
for (const [text, expected] of Object.entries(SIZES)) {
  test(`size with ${JSON.stringify(text)}`, async () => {
    const { width, height } = await draw(FRAME, text);
    assert.equal([width, height], expected);
  });
}

test("a dark background changes the faces, and a wildcard does not reach the menu bar's", async () => {
  assert.equal(lacking(await draw(FRAME, "*background: #203040"), ["#203040", "#1a1a1a", "#0000cd", "#bfbfbf"]), []);
});

test("reverse video", async () => {
  const { svg } = await draw(FRAME, "Emacs.reverseVideo: on\nEmacs.foreground: green\nEmacs.background: #abc");
  assert.is(svg, (await draw(FRAME, "Emacs.background: green\nEmacs.foreground: #abc")).svg);
});

test("gamma", async () => {
  assert.equal(
    lacking(await draw(FRAME, "Emacs*background: #305070\nEmacs.screenGamma: 1.6"), [
      "#193352",
      "#305070",
      "#4a729e",
      "#06111f",
    ]),
    [],
  );
});

test("the menu face colours the menus", async () => {
  assert.equal(
    lacking(await draw(POPUP, "Emacs.menu.attributeBackground: #abc"), ["#a0b0c0", "#c6d9ec", "#5e6872"]),
    [],
  );
});

test("a program name", async () => {
  const text = "mail.cursorColor: #123456";
  assert.equal(
    [(await draw(FRAME, text)).has("#123456"), (await draw(FRAME, text, { programName: "mail" })).has("#123456")],
    [false, true],
  );
});

test("a pop-up", async () => {
  const shot = await draw(
    POPUP,
    "Emacs.menu.popup.background: #102030\nEmacs.menu.borderWidth: 3\nEmacs.menu*font: Sans-14",
  );
  assert.equal([shot.width, shot.height], [241, 182]);
  assert.equal(lacking(shot, ["#102030", "#54677a", "#00030c"]), []);
});

test("a dialog", async () => {
  const dialog = emacsDialogScene({ message: "Save file ~/notes.org?", buttons: ["Yes", "No", "Off", "Save All"] });
  const shot = await draw(dialog, "Emacs.dialog*background: #305070");
  assert.equal([shot.width, shot.height], [226, 76]);
  assert.equal(lacking(shot, ["#305070", "#396086", "#1c3043"]), []);
});

test("a bad value is reported and left out", async () => {
  const { svg, diagnostics } = await draw(POPUP, "\nEmacs.menu*foreground: #12");
  assert.match(brief(diagnostics).join(), /^2 invalid-color: Emacs.menu\*foreground is "#12"/);
  assert.is(svg, (await draw(POPUP)).svg);
});

test("a core font in a Lucid menu", async () => {
  const { rect, diagnostics } = await draw(FRAME, "Emacs.pane.menubar.font: fixed");
  assert.is(rect("EmacsMenuBar")[3], 29);
  assert.match(diagnostics[0].message, "take no X core font");
});

test("a shadow is never thicker than its box", async () => {
  assert.ok((await draw(FRAME, "*shadowWidth: 65535")).svg.length < 2 * (await draw(FRAME)).svg.length);
});

const OF_AN_ITEM =
  "fontList:8x16 armColor:red marginBottom:5 marginHeight:5 marginLeft:30 marginRight:99 marginTop:5 marginWidth:5 borderWidth:1 shadowThickness:4 bottomShadowColor:red topShadowColor:red";
for (const resource of OF_AN_ITEM.split(" ")) {
  test(`a Motif item takes ${resource}`, async () => {
    const plain = (await draw(MOTIF)).svg;
    assert.is.not((await draw(MOTIF, `Emacs.pane.menubar.popup_*.File.Open.${resource}`)).svg, plain);
    assert.is((await draw(MOTIF, `Emacs.pane.menubar.popup_*.Edit.Open.${resource}`)).svg, plain);
  });
}

test("in a GTK frame, each file styles its own part", async () => {
  const gtk = scene(
    window({}, vbox({}, menuBar({}, menuItem({ label: "File" })), emacsText({ rows: 8 }, vscrollbar()))),
  );
  const gtkrc = 'style "a" { bg[NORMAL] = "#112233" GtkRange::slider-width = 20 } widget_class "*" style "a"';
  const shot = await draw(gtk, "Emacs*background: #445566", { gtkrc });
  assert.equal(lacking(shot, ["#112233", "#445566"]), []);
  assert.equal(shot.rect("GtkVScrollbar").slice(2), [22, 102]);
  const bare = await draw(gtk, "Emacs.menuBar: off\nEmacs.verticalScrollBars: off", { gtkrc });
  assert.equal(
    [bare.rect("GtkMenuBar"), bare.rect("GtkVScrollbar"), bare.rect("EmacsText")],
    [undefined, undefined, [0, 0, 416, 136]],
  );
});

test.run();
