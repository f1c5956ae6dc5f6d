// Seeded values for every property, mostly sound and some not.
import { CORNERS, SIDES } from "../../../../harness/toolkits/gtk3/css/sides.ts";
import { BLEND_MODES, BORDER_STYLES, FONT_STRETCHES } from "../../../../harness/toolkits/gtk3/css/values.ts";

export const COLOR_NAMES = ["accent", "base-1", "text_fg", "error_color", "success_color", "undefined"];

/** A grammar. In a choice, `<name>` stands for one of that name's choices, and `|` separates them. */
const GRAMMAR = {
  int: "0|1|2|3|5|8|12",
  fraction: "0|0.25|.5|0.8|1|1.3|1e-1",
  number: "<int>|<fraction>|-<fraction>|+<int>",
  unit: "px|px|px|px|pt|em|ex|rem|mm|PX|",
  size: "<int><unit>|<fraction><unit>|0|0.1in|.2cm|1pc|calc(<sum>)",
  length: "<size>|<size>|-<int><unit>",
  sum: "<int>px + 1em|2 * <int>pt|(1px + 2px) / 2|8px / 2 * 2|<int>px - 0.5px|1em * <fraction>|0 + 1px|2px * 2px",
  percent: "0%|10%|50%|100%|33.3%",
  part: "<size>|<percent>|<percent>|calc(<percent> + <int>px)|calc(100% - 1em)",
  angle: "0|45deg|-90deg|1rad|100grad|0.25turn|calc(1turn - 30deg)",
  time: "0|1s|200ms|.5s|-1s|calc(1s + 5ms)",
  plain: "#f00|#3584e4|#ABC|red|Navy|gray50|transparent|currentColor|rgb(10,20%,300)|rgba(1, 2, 3, <fraction>)",
  named: COLOR_NAMES.map((name) => `@${name}`).join("|"),
  color:
    "<plain>|<plain>|<plain>|<named>|<named>|shade(<color>, <fraction>)|alpha(<color>,<number>)|lighter(<color>)" +
    "|darker (<color>)|mix(<color>, <plain>, <number>)",
  stop: "<color>|<color> <part>",
  stops: "<stop>, <stop>|<stop>, <stop>|<stop>, <stop>, <stop>|<stop>",
  direction: "||to top, |to left, |to bottom, |to right bottom, |to top left, |<angle>, |to top bottom, ",
  place: "left|right|center|top|bottom|<part>|<part>",
  position: "<place>|<place> <place>|left top|center bottom|<part> <part>",
  extent: "closest-side|farthest-side|closest-corner|farthest-corner|<size>|<part> <part>",
  form: "|circle, |ellipse, |<extent>, |circle <extent>, |<extent> ellipse at <position>, |at <position>, ",
  point: "left top|center center|right bottom|<fraction> <fraction>",
  "old-stops": "from(<color>), to(<color>)|color-stop(<fraction>, <color>), to (<color>)",
  url: `url("dot.png")|url('missing.png')|url ("dot.png")`,
  palette: "success <color>|error <color>, warning <color>|default",
  image:
    "<url>|image(<color>)|image(<url>, <color>)|linear-gradient(<direction><stops>)|radial-gradient(<form><stops>)" +
    "|repeating-linear-gradient(<direction><stops>)|repeating-radial-gradient(<form><stops>)" +
    "|-gtk-gradient(linear, <point>, <point>, <old-stops>)|-gtk-gradient (radial, <point>, 0, <point>, <fraction>, <old-stops>)" +
    `|-gtk-icontheme("edit-copy")|-gtk-scaled(<url>, <url>)|-gtk-recolor(url("dot.png"))` +
    `|-gtk-recolor(url("dot.png"), <palette>)|cross-fade(<percent> image(<color>), <url>)|cross-fade(<url>, image(red))`,
  layer: "<image>|<image>|none",
  area: "border-box|padding-box|content-box",
  tiling: "repeat|no-repeat|round|space|repeat-x|repeat-y|repeat no-repeat|round space",
  "image-size": "cover|contain|auto|<part>|<part> <part>|auto <part>|<part> auto",
  background:
    "<color>|<layer>|<layer> <position>|<layer> <position> / <image-size> <tiling>|<area> <layer>|<area> <area> <color>",
  line: BORDER_STYLES.join("|"),
  border: "<size> <line> <color>|<size> solid|<line>|none|<color> <size> <line>|<size>",
  sizes: "<size>|<size> <size>|<size> <size> <size>|<size> <size> <size> <size>",
  radii: "<sizes>|<percent>|<sizes> / <part> <part>",
  slice: "<int>|<int> <percent>|1 2 3 4 fill|fill <int> <int> <int>",
  widths: "<int>|<size> auto|1 2px 3 <percent>|auto",
  stretching: "stretch|repeat|round space",
  "text-shadow": "<length> <length>|<length> <length> <size> <color>|<color> 1px 2px",
  shadow: "<text-shadow>|inset <text-shadow>|0 0 0 <length> <color>|1px 1px <size> <length> inset|red inset 1px 1px",
  transform:
    "rotate(<angle>)|scale(<number>)|scale(<number>, <number>)|scaleX(-1)|scaleY(2)|translate(<length>)" +
    "|translate(1px, <length>)|translateX(2px)|translateY(1em)|skew(<angle>)|skew(1deg, <angle>)|skewX(<angle>)" +
    "|skewY(3deg)|matrix(1, 0, <number>, 0, 1, 2)",
  weight: "normal|bold|bolder|lighter|100|300|400|700|900|1000|450",
  "font-size": "<size>|<percent>|smaller|larger|small|x-large|medium|xx-small|calc(100% + 1px)",
  family: `Sans|"DejaVu Serif"|DejaVu Sans Mono, monospace|'a\\"b', Serif`,
  easing: "ease|linear|ease-in-out|ease-out|step-start|steps(3, start)|steps(1)|cubic-bezier(<fraction>, 2, 0.5, 1)",
  transition: "none|all <time>|color <time> <easing> <time>|<time> <easing> opacity",
  animation: "none|spin 1s linear infinite|<time> <int> alternate-reverse both pulse|spin <time> <time>",
};

function forEach(names, nameFor, choices) {
  return Object.fromEntries(names.map((name) => [nameFor(name), choices]));
}

export const PROPERTIES = {
  ...forEach(
    ["", "background-", "outline-", "caret-", "-gtk-secondary-caret-", "text-decoration-"],
    (start) => `${start}color`,
    "<color>",
  ),
  ...forEach(SIDES, (side) => `margin-${side}`, "<length>"),
  ...forEach(SIDES, (side) => `padding-${side}`, "<length>"),
  ...forEach(SIDES, (side) => `border-${side}`, "<border>"),
  ...forEach(SIDES, (side) => `border-${side}-width`, "<size>"),
  ...forEach(SIDES, (side) => `border-${side}-style`, "<line>"),
  ...forEach(SIDES, (side) => `border-${side}-color`, "<color>"),
  ...forEach(CORNERS, (corner) => `border-${corner}-radius`, "<part>|<part> <part>"),
  ...forEach(["margin", "padding", "border-width"], String, "<sizes>|<length> <length>"),
  ...forEach(["min-width", "min-height", "outline-width", "outline-offset", "letter-spacing"], String, "<length>"),
  ...forEach(["border-radius", "-gtk-outline-radius", "outline-radius"], String, "<radii>"),
  ...forEach(["-gtk-outline-top-left-radius", "outline-bottom-right-radius"], String, "<part>"),
  ...forEach(["text-shadow", "-gtk-icon-shadow", "icon-shadow"], String, "none|<text-shadow>|<text-shadow>, <shadow>"),
  ...forEach(["-gtk-icon-effect", "-gtk-image-effect"], String, "none|dim|highlight"),
  ...forEach(
    ["transition-duration", "transition-delay", "animation-duration", "animation-delay"],
    String,
    "<time>|<time>, <time>",
  ),
  ...forEach(["transition-timing-function", "animation-timing-function"], String, "<easing>|<easing>, <easing>"),
  ...forEach(["transition-property", "animation-name"], String, "none|all|color, opacity"),
  all: "unset|initial|inherit|none",
  opacity: "<number>",
  border: "<border>",
  outline: "<border>",
  "outline-style": "<line>",
  "border-style": "<line>|<line> <line>|<line> <line> <line> <line>",
  "border-color": "<color>|<color> <color>|<color> <color> <color> <color>",
  "border-image": "<layer>|<layer> <slice>|<layer> <slice> / <widths> <stretching>|<stretching> <layer>",
  "border-image-source": "<layer>",
  "border-image-slice": "<slice>",
  "border-image-width": "<widths>",
  "border-image-repeat": "<stretching>",
  background: "<background>|<background>|<background>, <background>",
  "background-image": "<layer>|<layer>, <layer>",
  "background-position": "<position>|<position>, <position>",
  "background-size": "<image-size>|<image-size>, <image-size>",
  "background-repeat": "<tiling>|<tiling>, <tiling>",
  "background-clip": "<area>|<area>, <area>",
  "background-origin": "<area>",
  "background-blend-mode": BLEND_MODES.join("|"),
  "box-shadow": "none|<shadow>|<shadow>, <shadow>",
  font: "<font-size> <family>|italic <weight> <font-size> <family>|normal condensed 9pt Sans|Sans Bold 10|bold|<font-size>",
  "font-size": "<font-size>",
  "font-family": "<family>",
  "font-weight": "<weight>",
  "font-style": "normal|italic|oblique",
  "font-variant": "normal|small-caps",
  "font-stretch": FONT_STRETCHES.join("|"),
  "font-feature-settings": '"tnum"|"liga=0"|normal',
  "-gtk-dpi": "72|96|120",
  "text-decoration": "none|underline|line-through wavy <color>|<color> double",
  "text-decoration-line": "none|underline|overline",
  "text-decoration-style": "solid|wavy|dotted",
  "-gtk-icon-source": "<layer>|builtin",
  "-gtk-icon-transform": "none|<transform>|<transform> <transform>",
  "-gtk-icon-style": "requested|regular|symbolic",
  "-gtk-icon-palette": "<palette>",
  "-gtk-icon-theme": '"Adwaita"|Adwaita',
  transition: "<transition>|<transition>, <transition>",
  animation: "<animation>|<animation>, <animation>",
  "animation-iteration-count": "infinite|<number>",
  "animation-direction": "normal|alternate|alternate-reverse, reverse",
  "animation-play-state": "running|paused",
  "animation-fill-mode": "none|both|forwards",
  engine: "none|unico",
  "-gtk-key-bindings": "none|Unknown",
  "-GtkWidget-focus-padding": "<int>",
  "-GtkCheckButton-inner_border": "<int> <int>",
  "-GtkDialog-button-spacing": "<int>",
  "-Other-thing": "<color>|",
  ...forEach(["width", "display", "-gtk-icon-size", "Color", "--name"], String, "<size>"),
};

export function expand(dice, choices) {
  return dice.pick(choices.split("|")).replace(/<([\w-]+)>/g, (_, name) => expand(dice, GRAMMAR[name]));
}
