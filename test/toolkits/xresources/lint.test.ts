import { test } from "uvu";
import * as assert from "uvu/assert";
import { lintResources } from "../../../harness/toolkits/xresources/lint.ts";
import { brief, load } from "./support.ts";

const COLOR = "but must be a colour: #rrggbb, rgb:r/g/b or one of X's names";
const FINDINGS = {
  "Emacs.background: ligthblue": `invalid-color: Emacs.background is "ligthblue", ${COLOR}; did you mean "lightblue"?`,
  "*color4: #12345": `invalid-color: *color4 is "#12345", ${COLOR}`,
  "Emacs*menu*margin: wide":
    'invalid-resource: Emacs*menu*margin is "wide", but must be a whole number from 0 to 65535',
  "Emacs.cursorColour: red": `unknown-resource: "cursorColour" is not one of Emacs's resources; did you mean "cursorColor"?`,
  "*backgrond: red": `unknown-resource: "backgrond" is not one of Emacs's resources; did you mean "background"?`,
  "emacs.wallpaper: x": `unknown-resource: "wallpaper" is not one of Emacs's resources`,
  "Emacs.pane.menuBar.font: x": `unknown-resource: "menuBar" is not one of Emacs's widgets; did you mean "menubar"?`,
  "Emasc.font: x": `unknown-resource: "Emasc" is not Emacs's name or class; did you mean "Emacs"?`,
};
for (const [line, expected] of Object.entries(FINDINGS)) {
  test(line, () => assert.equal(brief(lintResources(load(line))), [`1 ${expected}`]));
}

test("leaves good lines and other programs alone", () => {
  const text = `
    URxvt.background: [90]#000000
    XTerm*faceName: Mono
    XEmacs.wallpaper: x
    *scrollBar: off
    *color0: rgb:0/0/0
    Xft.dpi: 96
    Emacs.ToolBar: 0
    Emacs.FontBackend: xft
    Emacs.Fontset-0: x
    Emacs.my-face.attributeForeground: unspecified
    Emacs.pane.menubar.popup_*.File.Save (current buffer).fontList: 8x16`;
  assert.equal(lintResources(load(text)), []);
});

test("spelling has a limit", () => {
  assert.throws(() => lintResources(load(`${"*a".repeat(99)}*font: x\n`.repeat(201))), /more than 200000/);
});

test.run();
