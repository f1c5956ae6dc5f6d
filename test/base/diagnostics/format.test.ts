import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { codeFrame, displayPath, formatDiagnostic } from "../../../harness/base/diagnostics/format.ts";
import { nearest } from "../../../harness/base/diagnostics/suggest.ts";
import { folderWith } from "../../support/render.ts";

test("a frame keeps tabs, so that the caret lines up", () => {
  assert.is(codeFrame("a\r\n\tb c\r\nd", { file: "f", line: 2, column: 4 }), "  1 | a\n> 2 | \tb c\n    | \t  ^");
});

test("an error shows its line, without control characters", () => {
  const file = join(folderWith({ gtkrc: "x\u001b[2J" }), "gtkrc");
  const text = formatDiagnostic({ rule: "r", severity: "error", message: "bad", at: { file, line: 1, column: 1 } });
  assert.is(text, `${file}:1:1: error: bad\n> 1 | x\uFFFD[2J\n    | ^`);
});

test("a path is relative only inside the root", () => {
  assert.equal([displayPath("/p/..a/b", "/p"), displayPath("/q/b", "/p")], ["..a/b", "/q/b"]);
});

test("suggests only what is close", () => {
  assert.equal(
    ["GtkButtno", "gtkentry", "GimpDock"].map((name) => nearest(name, ["GtkButton", "GtkEntry"])),
    ["GtkButton", "GtkEntry", undefined],
  );
});

test.run();
