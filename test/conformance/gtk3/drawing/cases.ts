// Declarations that try each feature of GTK 3's box painter, also those that no installed theme uses.

const crossed = (firsts, seconds) => firsts.flatMap((first) => seconds.map((second) => `${first}; ${second}`));
const image = (value, rest = "color: #222") => `background-image: ${value}; ${rest}`;
const REPEATS = ["repeat", "no-repeat", "repeat-x", "repeat-y", "space", "round", "round no-repeat", "space round"];
const BLENDS =
  "multiply screen overlay darken lighten color-dodge hard-light soft-light difference exclusion hue color luminosity";

const borders = [
  ...crossed(
    "solid inset outset dotted dashed double groove ridge".split(" ").map((style) => `border-style: ${style}`),
    [
      "border-width: 1px; border-color: #a33",
      "border-width: 6px; border-color: #369; border-radius: 14px",
      "border-width: 2px 5px 8px 3px; border-color: red green blue rgba(0, 0, 0, 0.5)",
      "border-width: 4px 0 7px 2px; border-color: red green; border-radius: 20px 5px / 10px 18px",
    ],
  ),
  "border: 6px #369; border-style: groove solid dashed double",
  "border: 5px #a52; border-style: dotted inset ridge none",
  "border: 1px solid; border-radius: 50%",
  "border: 2px solid; border-radius: 999px; background: #fc0",
  "border: 1.5px solid; border-radius: 4.5px",
  "border: 1px dotted; border-radius: 3px",
  "border-bottom: 1px solid; border-radius: 6px",
  ...["stretch", "repeat", "round", "space"].flatMap((repeat) => [
    `border: 6px solid; border-image: url("small.png") 3 ${repeat}`,
    `border: 3px solid; border-image: url("small.png") 3 4 / 3px 4px ${repeat}`,
    `border: 5px solid; border-image: url("large.png") 25% / 2 ${repeat}`,
  ]),
  "border: 2px solid; border-image: linear-gradient(to right, red, blue) 1 / 0 0 2px",
  "border: 5px solid; border-image: radial-gradient(red, blue) 30% / 40px",
  'border: 4px solid; border-image: -gtk-scaled(url("small.png"), url("double.png")) 4',
];

const shadows = crossed(
  [
    "0 0 0 3px red",
    "3px 4px red, 6px 8px blue",
    "inset 3px 4px red, inset 6px 8px blue",
    "0 1px 2px black",
    "0 0 1.5px black",
    "2px 2px 5px black",
    "0 0 9px 2px blue",
    "0 6px 4px -3px black",
    "0.5px 1.5px 2.5px 0.5px black",
    "inset 0 1px white",
    "inset 3px 3px 8px 2px black",
    "inset 0 0 3px 30px red",
  ].map((shadow) => `box-shadow: ${shadow}; background: rgba(255, 200, 0, 0.4); border: 1px solid #888`),
  ["border-radius: 0", "border-radius: 50%", "border-radius: 5px; min-width: 140px"],
);

const gradients = [
  ...[
    "red, blue",
    "to right, red, rgba(0, 0, 255, 0)",
    "to top left, red, lime 30%, blue",
    "33deg, red, lime, blue 80%",
    "200deg, red 50%, blue 50%",
    "red 50%, blue 50%",
    "red -20%, blue 130%",
    "red 10px, lime 5px, blue, black",
  ].map((stops) => image(`linear-gradient(${stops})`, "border-radius: 6px")),
  image("linear-gradient(to top right, red 25%, blue 25%, blue 50%, red 50%)", "background-size: 20px 20px"),
  image("repeating-linear-gradient(45deg, red, blue 9px)"),
  image("repeating-linear-gradient(red 3px, red 6px, blue 6px, blue 11px)"),
  ...[
    "red, blue",
    "circle closest-side at 30% 40%, red 20%, lime 50%, blue 90%",
    "ellipse farthest-side at top, red, transparent",
    "20px 10px at 10px 20px, red, lime, black, blue",
    "circle 15px, red 50%, blue 50%",
    "closest-corner at 20% 30%, red, blue",
  ].map((stops) => image(`radial-gradient(${stops})`)),
  image("repeating-radial-gradient(red 4px, lime 9px, blue 14px)"),
  ...[
    "linear, 0 0, 1 0.5, from(red), color-stop(0.25, lime), to(transparent)",
    "linear, 0 0, 0 0, from(red), to(blue)",
    "radial, center center, 0, center center, 0.5, to(red), to(transparent)",
    "radial, 0.25 0.25, 0.125, 0.75 0.75, 0.5, from(red), to(blue)",
    "radial, 0.125 0.125, 0.0625, 0.75 0.75, 0.25, from(red), to(blue)",
  ].map((stops) => image(`-gtk-gradient(${stops})`)),
  ...BLENDS.split(" ").map((mode) =>
    image(
      "linear-gradient(to right, #f30, rgba(20, 200, 90, 0.6)), linear-gradient(#26c, rgba(200, 200, 0, 0.5))",
      `background-blend-mode: ${mode}, normal`,
    ),
  ),
];

const files = [
  ...crossed(
    REPEATS.map((repeat) => image('url("small.png")', `background-repeat: ${repeat}`)),
    [
      "border: none",
      "background-position: center; background-size: 17.5px auto; border: 3px solid transparent; border-radius: 9px",
    ],
  ),
  ...crossed(
    ["small", "large"].map((name) =>
      image(`url("${name}.png")`, "background-repeat: no-repeat; background-position: right 3px bottom 2px"),
    ),
    ["cover", "contain", "20px", "auto 50%"].map((size) => `background-size: ${size}`),
  ),
  image("image(red)", "padding: 5px; border: 4px solid transparent; background-clip: content-box; border-radius: 14px"),
  image("linear-gradient(red, blue)", "padding: 3px; border: 4px solid transparent; background-origin: content-box"),
  image('cross-fade(30% url("small.png"), url("double.png"))'),
  image('-gtk-scaled(url("small.png"), url("double.png"))'),
  image('-gtk-recolor(url("dot-symbolic.svg"))', "color: rgba(0, 0, 255, 0.7)"),
  image('-gtk-recolor(url("dot-symbolic.svg"), error purple)', "background-size: contain"),
  image('url("dot-symbolic.svg")', "background-size: cover"),
  "background: red; border: 3px solid blue; opacity: 0.4",
];

const text = [
  ...["1px 1px red, 3px 3px blue", "0.5px 0.5px red", "0 0 1.5px red", "2px 3px 4px blue", "0.5px 1.5px 3px black"].map(
    (shadow) => `text-shadow: ${shadow}`,
  ),
  "color: rgba(0, 0, 0, 0.4); text-shadow: 1px 1px 2px red",
];

const icons = crossed(
  [
    "-gtk-icon-shadow: none",
    "-gtk-icon-shadow: 0 1px 3px blue, 2px 0 red",
    "-gtk-icon-transform: rotate(30deg)",
    "-gtk-icon-transform: scaleX(-0.5)",
    "-gtk-icon-transform: scale(1.5) translate(2px, 1px); -gtk-icon-shadow: 1px 1px 2px red",
  ],
  ["builtin", 'url("small.png")', "linear-gradient(red, blue)"].map(
    (source) => `min-width: 21px; min-height: 18px; -gtk-icon-source: ${source}`,
  ),
);

const effects = ["dim", "highlight"].map((effect) => `-gtk-icon-effect: ${effect}; padding: 2px`);

const BOX = { type: "GtkLabel", values: { "width-request": 61, "height-request": 45 } };

/** Each set of cases, with the widget that shows one. */
export const CASES = {
  borders: { ...BOX, declarations: borders },
  shadows: { ...BOX, declarations: shadows },
  gradients: { ...BOX, declarations: gradients },
  files: { ...BOX, declarations: files },
  text: { type: "GtkLabel", values: { label: "Shady" }, declarations: text },
  icons: { type: "GtkSpinner", values: {}, declarations: icons },
  effects: { type: "GtkImage", values: { file: "small.png" }, declarations: effects },
};
