import { test } from "uvu";
import * as assert from "uvu/assert";
import { render } from "../../support/render.ts";
import { inWindow, lintOf, pixmap, styled, widget } from "../../toolkits/gtk2/lint/support.ts";

const BUTTON = inWindow(widget("GtkButton", { label: "gtk-ok", "use-stock": true }));
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");
const outOfSight = (content) => inWindow(widget("GtkViewport", { "width-request": 50, "height-request": 50 }, content));

function list({ rows, columns = 1, cells = 1 }) {
  const data = `<columns>${'<column type="gint"/>'.repeat(columns)}</columns><data>${"<row/>".repeat(rows)}</data>`;
  const column = `<object class="GtkTreeViewColumn">${'<child><object class="GtkCellRendererPixbuf"/></child>'.repeat(cells)}</object>`;
  const view = outOfSight(widget("GtkTreeView", { model: "m" }, column));
  return view.replace("<interface>", `<interface><object class="GtkListStore" id="m">${data}</object>`);
}

function blankXbm(name) {
  return `#define ${name}_width 4096\n#define ${name}_height 4096\nstatic short ${name}_bits[] = {${"0x0,".repeat(2 ** 20)}};`;
}

async function refusal(scene, options) {
  const error = await render(scene, options).then(assert.unreachable, (thrown) => thrown);
  assert.is(error.name, "InputError");
  return `${error.at.line}: ${error.message}`;
}

const THEMES = {
  "2: xthickness is 2147483647; the limit is 8192": styled("xthickness = 2147483647"),
  "2: GtkButton::inner-border is { 0, 0, 9000, 0 }; the limit is 8192": styled(
    "GtkButton::inner-border = {0,0,9000,0}",
  ),
  '2: the font "Sans 99999" is too large; the limit is 2048 pixels': styled('font_name = "Sans 99999"'),
  "1: a font of 2667 pixels is asked for; the limit is 2048": styled('font_name = "Sans 2000"'),
  "1: an icon of 2000 × 2000 pixels is asked for": 'gtk-icon-sizes = "gtk-button=2000,2000"',
  "the theme has more than 20000 image blocks": pixmap(...Array(20_001).fill("")),
  "the theme has more than 20000 pattern lines": styled("") + 'class "*" style "s"\n'.repeat(20_000),
};

for (const [message, gtkrc] of Object.entries(THEMES)) {
  test(message, async () => assert.match(await refusal(BUTTON, { gtkrc }), message));
}

const SCENES = {
  "the limit is 1000000 a side": outOfSight(widget("GtkLabel", { "height-request": 2e6 })),
  "the limit is 32767 a side": outOfSight(widget("GtkButton", { "height-request": 40_000 })),
  "past the limit of 10000 rows": list({ rows: 10_001 }),
  "or 50000 values": list({ rows: 300, columns: 300 }),
  "more than 50000 cells": list({ rows: 300, cells: 300 }),
  "more than 500000 characters": outOfSight(
    widget(
      "GtkVBox",
      {},
      Array(501)
        .fill(widget("GtkLabel", { label: "word ".repeat(200) }))
        .join("</child><child>"),
    ),
  ),
  "a GtkTooltip can only be a scene's root": inWindow(widget("GtkTooltip")),
};

for (const [message, scene] of Object.entries(SCENES)) {
  test(message, async () => assert.match(await refusal(scene), message));
}

test("a property that is no length may be large", async () => {
  const { width } = await render(inWindow(widget("GtkToolbar")), {
    gtkrc: styled("GtkToolbar::max-child-expand = 99999"),
  });
  assert.ok(width > 0);
});

test("images add up", async () => {
  const files = { "gtk-2.0/a.xbm": blankXbm("a"), "gtk-2.0/b.xbm": blankXbm("b") };
  const { messages } = await lintOf(pixmap('function = BOX file = "a.xbm"', 'function = TAB file = "b.xbm"'), {
    files,
  });
  assert.equal(messages, ['with "b.xbm", the images have more than 25165824 pixels in all']);
});

test("lint gives up on a flood of unknown names", async () => {
  const { messages } = await lintOf(many(3000, (index) => `gtk-setting-${index} = 1\n`));
  assert.equal(messages, ["the theme has more than 200000 places to search for files and misspelt names"]);
});

test("an endless wavy underline is a plain band", async () => {
  const label = '&lt;span letter_spacing="-2147483647" underline="error">a b c&lt;/span>';
  const { svg } = await render(inWindow(widget("GtkLabel", { label, "use-markup": true })));
  assert.ok(svg.length < 20_000);
});

test("a font axis that is not ASCII is skipped", async () => {
  const drawn = async (name) => (await render(BUTTON, { gtkrc: styled(`font_name = "${name}"`) })).svg;
  assert.is(await drawn("Sans 10 @wght=é"), await drawn("Sans 10"));
});

test.run();
