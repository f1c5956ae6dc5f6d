import { encodePng } from "../../../../harness/graphics/images/encode-png.ts";

const square = (side) =>
  encodePng({ width: side, height: side, data: new Uint8Array(4 * side * side), hasAlpha: true });

export const FILES = Object.fromEntries(
  Object.entries({
    "a.png": square(4),
    "a@2.png": square(8),
    "b.png": square(4),
    "b@2.png": square(16),
    "c.png": square(4),
    "text.png": "not a picture",
    "cut.png": square(4).subarray(0, 40),
    "more.css": "",
  }).map(([name, content]) => [`gtk-3.0/${name}`, content]),
);

const block = (declaration) => `label { ${declaration}; }`;
const selected = (selector) => `${selector} { color: red; }`;
const image = (value) => block(`background-image: ${value}`);
const scaled = (name) => image(`-gtk-scaled(url("${name}.png"), url("${name}@2.png"))`);

/** A rule, a line that has its fault, the same without it, a part of the message, and the file if it is not gtk.css. */
export const SHEET_CASES = [
  ["css-unknown-property", block("colr: red"), block("color: red"), 'did you mean "color"?'],
  ["css-unknown-pseudo-class", selected("label:hovr"), selected("label:hover"), 'did you mean "hover"?'],
  ["css-invalid-color", block("color: gren"), block("color: green"), 'did you mean "green"?'],
  ["css-import-cycle", '@import "gtk.css";', '@import "more.css";', "imports itself"],
  ["css-unsupported", block("engine: murrine"), block("opacity: 1"), "no engine"],
  ["css-deprecated", selected("label:prelight"), selected("entry:hover"), "write :hover"],
  ["css-ignored-value", block("box-shadow: 0 0 red blue"), block("box-shadow: 0 0 red"), "without a word"],
  ["bad-settings", "nonsense", "[Settings]", "ignores", "settings.ini"],

  ["css-ignored-value", block("box-shadow: inset red"), block("box-shadow: inset 0 0 red"), "lacks its offsets"],
  ["syntax-error", block("font: bold"), block("font-weight: bold"), "needs a size and a family"],
  ["css-web-only", block("color: transparentize(red, 0.5)"), block("color: alpha(red, 0.5)"), "Sass"],
  ["css-web-only", block("display: none"), block("opacity: 0"), "opacity: 0 hides it"],
  ["css-web-only", block("width: 2px"), block("min-width: 2px"), "min-width"],
  ["css-web-only", block("color: var(--ink)"), block("color: violet"), "@define-color"],
  ["css-web-only", block("padding: var(--gap)"), block("padding: 0"), "@define-color"],
  ["css-web-only", block("--ink: red"), block("-Own-ink: red"), "@define-color"],
  ["css-web-only", block("color: red !important"), block("color: red /* !important */"), "more specific"],
  ["css-web-only", block("color: #11223344"), block("color: #112233"), "rgba()"],
  ["css-web-only", block("color: hsl(0, 0%, 0%)"), block("color: rgb(0, 0%, 0%)"), "rgb()"],
  ["css-web-only", block("color: $ink"), block('font-family: "$ink"'), "Sass"],
  ["css-web-only", block("-webkit-appearance: none"), block("-Xfwm-appearance: none"), "a browser's"],
  ["css-web-only", block("margin: 0 auto"), block("background-size: auto"), "write a length"],
  ["css-web-only", block("color: rgb(0 0 0 / 50%)"), block("color: rgb(0, 0, 0)"), "commas"],
  ["css-web-only", block("color: rgb(0, 0, 0, 0.5)"), block("color: rgba(0, 0, 0, 0.5)"), "rgba()"],
  ["css-web-only", block("color: rgba(#000, 0.5)"), block("color: alpha(#000, 0.5)"), "alpha(colour"],
  ["css-web-only", image("url(c.png)"), image("url('c.png')"), "quotes"],
  ["css-web-only", selected("label:not(.a, .b)"), selected("label:not(.a):not(.b)"), ":not(.a):not(.b)"],
  ["css-invalid-color", block("border: 1px soild red"), block("border: 1px solid red"), '"solid"?'],
  ["css-invalid-color", block("color: theme_fg_color"), block("color: tan"), 'needs its "@"'],
  ["syntax-error", `button { ${selected("label:hover")} }`, selected("button label:hover"), 'is a "}" missing'],
  ["syntax-error", "@define-color ink: red;", "@define-color ink red;", '"@define-color name colour;"'],
  ["undefined-color", "@keyframes k { to { color: @no; } }", "@keyframes k { to { color: red; } }", "@no"],
  ["css-web-only", selected("label::before"), selected("label:backdrop"), "drops the whole rule"],
  ["css-web-only", selected("label[disabled]"), selected("label:disabled"), "attribute"],
  ["css-web-only", selected("label:focus-visible"), selected("label:focus"), 'write ":focus"'],
  ["css-web-only", `@media screen { ${selected("label")} }`, selected("label"), "gtk-dark.css"],
  ["css-web-only", `// note\n${selected("entry")}`, `/* note */${selected("entry")}`, "/* … */"],

  [
    "undefined-color",
    `@define-color ink red; ${block("color: @inc")}`,
    `${block("color: @ink")} @define-color ink red;`,
    '"@ink"?',
  ],
  [
    "undefined-color",
    "@define-color ink shade(@ink, 2);",
    "@define-color ink @no; @define-color ink red;",
    "by itself",
  ],
  [
    "unknown-property",
    block("-GtkDialog-buton-spacing: 1"),
    block("-GtkOwn-button-spacing: 1"),
    "-GtkDialog-button-spacing",
  ],
  [
    "misplaced-property",
    block("-GtkMessageDialog-button-spacing: 1"),
    block("-GtkDialog-button-spacing: 1"),
    "-GtkDialog-",
  ],
  ["syntax-error", block("-GtkDialog-button-spacing: wide"), block("-GtkDialog-button-spacing: 2"), "wide"],

  [
    "css-unknown-node",
    selected("buton, buton label"),
    selected("tabbox, .own buttons, #own vscale, view, .view"),
    'did you mean "button"?',
  ],
  ["css-unknown-node", selected("button suggested-action"), selected("button.suggested-action"), '".suggested-action"'],
  [
    "css-unknown-class",
    selected("label:not(.dim-lable)"),
    selected(".views, .tile, list.separators, entry.pathbar, event.timed"),
    '".dim-label"?',
  ],
  ["css-unknown-node", selected(".own meun"), selected("mena, tap"), '"menu"?'],
  ["css-unknown-node", selected("header-bar"), selected(".own header-bar"), '"headerbar"?'],
  ["css-unknown-node", selected("checkbox:hover"), selected(".own checkbox"), '"checkbutton"?'],
  ["css-unknown-node", selected("GtkButon"), selected("GtkSourceView"), '"button"?'],
  ["css-unknown-class", selected("button.flta"), selected("button.flap"), '".flat"?'],
  ["css-unknown-class", selected(".linkd > button"), selected(".own .linkd"), '".linked"?'],
  ["css-unknown-class", selected("button.suggestedaction"), selected("button.suggested"), '".suggested-action"?'],
  ["css-unknown-class", selected("button.hover"), selected("row.active, .own.hover"), '":hover"?'],
  ["css-unknown-class", selected(".headerbar"), selected(".headerbar, headerbar"), '"headerbar"?'],
  ["css-unknown-class", selected("colorswatch.overlay"), selected("colorswatch overlay"), "a node of its own"],
  ["css-old-selector", selected("switch.slider"), selected("switch:not(.slider), treeview.trough"), '"switch slider"'],
  ["css-unknown-state", selected("button:hovered"), selected("button:hover label"), 'did you mean ":hover"?'],
  ["css-old-selector", selected("GtkToggleButton:hover"), selected("GtkButton, button, XfdesktopIconView"), '"button"'],
  ["css-old-selector", selected(".linked .button"), selected(".own-panel .button, label.entry"), '"button"'],

  ["missing-image", image('url("none.png")'), image('image(url("none.svg"), url("c.png"))'), '"none.png"'],
  ["missing-image", scaled("c"), image('url("resource:///org/gtk/libgtk/a.png")'), "scale 2"],
  ["corrupt-image", image('url("cut.png")'), image('url("c.png")'), "cut.png"],
  ["unknown-image-format", image('url("text.png")'), image("none"), "text.png"],
  ["css-scaled-image", image('url("a.png")'), scaled("a"), "-gtk-scaled()"],
  ["css-scaled-image", image('-gtk-scaled(url("b.png"), url("a@2.png"))'), scaled("a"), '"b@2.png"?'],
  ["css-scaled-image", scaled("b"), scaled("a"), "needs 8×8"],
];
