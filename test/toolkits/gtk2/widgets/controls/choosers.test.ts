import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  colorButton,
  fileChooserButton,
  fontButton,
  linkButton,
  volumeButton,
} from "../../../../../harness/app/index.ts";
import { alone, matching, styled } from "./alone.ts";

// The rectangles and paint calls were recorded from GTK 2.24.33.

test("a swatch is sized by the settings' font, not the style's", async () => {
  const { parts } = await alone(colorButton(), { gtkrc: styled('font_name = "Sans 20"') });
  assert.equal(parts, [
    "GtkColorButton 0,0,50,31",
    "GtkAlignment 5,5,40,21",
    "GtkFrame 6,6,38,19",
    "GtkAlignment 8,8,34,15",
  ]);
});

test("a font button names the face and the size", async () => {
  const { drawn } = await alone(fontButton({ fontName: "DejaVu Sans 9.5" }));
  assert.equal(matching(drawn, /layout/), [
    "layout label normal 10,5,118,17 DejaVu Sans Book",
    "layout label normal 140,5,20,17 9.5",
  ]);
});

test("a font button can write in its font", async () => {
  const { drawn } = await alone(
    fontButton({ fontName: "Serif Bold 20", useFont: true, useSize: true, showSize: false }),
  );
  assert.equal(matching(drawn, /layout/), ["layout label normal 10,5,150,33 Serif Bold"]);
});

test("a file chooser shows no file", async () => {
  const { drawn } = await alone(fileChooserButton({ widthChars: 9 }));
  assert.equal(drawn, [
    "box button normal out 0,0,112,27",
    "layout label normal 9,5,44,17 (None)",
    "vline vseparator normal 85,5,0,16",
  ]);
});

test("a folder chooser is a combo box", async () => {
  const { parts } = await alone(fileChooserButton({ action: "select-folder", widthRequest: 140 }));
  assert.equal(parts, [
    "GtkFileChooserButton 0,0,140,29",
    "GtkComboBox 0,0,140,29",
    "GtkToggleButton 0,0,140,29",
    "GtkHBox 5,5,130,19",
    "GtkVSeparator 117,4,2,21",
    "GtkArrow 119,4,17,21",
    "GtkCellView 4,4,113,21",
  ]);
});

test("a link takes the theme's colour, or else GTK's", async () => {
  const gtkrc = styled('GtkWidget::link-color = "#007050"');
  const color = async (props) => (await alone(linkButton(props), { gtkrc })).json.widgets[2].style.fg.prelight;
  assert.is(await color({ label: "Link" }), "#000070705050");
  assert.is(await color({ label: "Link", visited: true }), "#55551a1a8b8b");
});

test("a translucent swatch lies on checks", async () => {
  const { svg } = await alone(colorButton({ color: "#ff8000", opacity: 0.5 }));
  assert.match(svg, /fill="#555555"\/>\n<rect [^>]*fill="url[^>]*>\n<rect [^>]*fill="#ff8000" fill-opacity="0?\.5"/);
});

test("a volume button's icon follows its value", async () => {
  const icon = async (value) => (await alone(volumeButton({ value }))).widgets.at(-1).props.string("icon-name");
  const names = await Promise.all([0, 0.3, 0.7, 1].map(icon));
  assert.equal(names, ["audio-volume-muted", "audio-volume-low", "audio-volume-medium", "audio-volume-high"]);
});

test.run();
