// CSS of the web, of GTK 4 and of Sass that GTK 3 lacks, each with what to write in its place.

export const WEB_ONLY = "css-web-only";

const BY_APPLICATION = "the application lays its widgets out";

const PROPERTIES: readonly (readonly [names: RegExp, cure: string])[] = [
  [/^(?:width|max-width)$/, "a theme can only set min-width"],
  [/^(?:height|max-height|line-height)$/, "a theme can only set min-height"],
  [/^(?:display|visibility)$/, "a theme cannot remove a widget, but opacity: 0 hides it"],
  [/^(?:position|top|right|bottom|left|float|clear|z-index)$/, "move a widget with margin"],
  [/^(?:(?:row-|column-)?gap|border-spacing)$/, "give the children a margin"],
  [/^(?:flex|grid|align|justify|overflow)(?:-|$)|^(?:text|vertical)-align$/, BY_APPLICATION],
  [/^(?:text-(?:transform|overflow|indent)|white-space|word-\w+|cursor|content)$/, "only the application decides that"],
  [/^(?:pointer-events|user-select|resize|appearance|list-style(?:-\w+)?)$/, "only the application decides that"],
  [/^(?:inset|aspect-ratio|order|object-\w+)$/, BY_APPLICATION],
  [/^(?:fill|stroke|accent-color)$/, "color paints symbolic icons, and background-color a widget's parts"],
  [/^-gtk-icon-size$/, "that is GTK 4's; set min-width and min-height, or scale with -gtk-icon-transform"],
  [/^box-sizing$/, "min-width and min-height always measure the content"],
  [/^transform(?:-origin)?$/, "-gtk-icon-transform moves icons, and nothing moves a widget"],
  [/^(?:backdrop-|-gtk-icon-)?filter$/, "-gtk-icon-effect dims or highlights icons"],
  [/^(?:margin|padding|border)-(?:inline|block|start|end)/, "name the side, under :dir(ltr) and :dir(rtl)"],
];

const DROPS_RULE = "and drops the whole rule";

/** Each is tried at the place where reading failed. */
const SYNTAX: readonly (readonly [text: RegExp, message: string])[] = [
  [/!\s*important/iy, "GTK has no !important; use a more specific selector"],
  [/var\(|--[\w-]+\s*:/y, 'GTK 3 has no custom properties and no var(); use "@define-color name …;" and @name'],
  [/(?:hsla?|hwb|(?:ok)?l(?:ab|ch)|color-mix)\(/y, "GTK 3 lacks this colour function; use rgb(), mix() or shade()"],
  [
    /(?<=#[\da-f]{6})[\da-f]{2}\b|(?<=#[\da-f]{3})[\da-f]\b/iy,
    "GTK 3 has no alpha in a #colour; use rgba() or alpha()",
  ],
  [/(?<=rgba?\(\s{0,9}[\d.%]{1,9}\s{1,9})[\d.]/y, "GTK 3 needs commas in rgb(); write rgba(0, 0, 0, 0.5)"],
  [/(?<=rgb\((?:[^(),;]{1,20},){2}[^(),;]{1,20}),/y, "GTK 3's rgb() takes no alpha; write rgba()"],
  [/(?<=rgba\(\s{0,9})[#@a-z]/iy, "only Sass's rgba() takes a colour; write alpha(colour, 0.5)"],
  [/(?<=opacity\s{0,9}:\s{0,9}[\d.]{1,9})%/y, "GTK 3 takes no percentage here; write a number from 0 to 1"],
  [/(?<=url\(\s{0,9})[\w./]/y, 'GTK needs quotes in url(); write url("…")'],
  [/auto\b/y, `GTK has no "auto" here, since ${BY_APPLICATION}; write a length`],
  [/(?:min|max|clamp)\(/y, "GTK 3 has no min(), max() or clamp(); write a length, or calc()"],
  [/-(?:webkit|moz|ms|o)-/y, "GTK knows no browser's prefix; remove it"],
  [/conic-gradient\(/y, "GTK 3 has no conic gradients; use linear-gradient() or radial-gradient()"],
  [
    /(?<=:not\([^()]{1,200})[,.:#\w]/y,
    `GTK's :not() takes one name, class or state, ${DROPS_RULE}; write :not(.a):not(.b)`,
  ],
  [/::?(?:before|after)\b/y, `GTK has no ::before or ::after, ${DROPS_RULE}; draw with background-image or box-shadow`],
  [/::selection\b/y, `GTK has no ::selection, ${DROPS_RULE}; write " selection", which is a node`],
  [/::[\w-]/y, `GTK has no pseudo-elements, ${DROPS_RULE}; a widget's parts are nodes, as in "scrollbar slider"`],
  [/:root\b/y, `GTK 3 has no :root, ${DROPS_RULE}; write "window"`],
  [/:enabled\b/y, `GTK has no :enabled, ${DROPS_RULE}; write :not(:disabled)`],
  [/:pressed\b/y, `GTK has no :pressed, ${DROPS_RULE}; write :active`],
  [
    /:(?:unfocused|(?:window-)?inactive)\b/y,
    `GTK has no such state, ${DROPS_RULE}; a window without the focus is :backdrop`,
  ],
  [
    /:(?:empty|invalid|read-only)\b/y,
    `GTK has no such state, ${DROPS_RULE}; it has the classes .empty, .error and .read-only`,
  ],
  [/:(?:is|where|has)\(/y, `GTK has no :is(), :where() or :has(), ${DROPS_RULE}; list each selector`],
  [/:[\w-]+-of-type\b/y, `GTK cannot count nodes by their name, ${DROPS_RULE}; use :nth-child() or :first-child`],
  [/\[[\w-]+(?:[~|^$*]?=|\])/y, `GTK has no attribute selectors, ${DROPS_RULE}; use a class or a state`],
  [
    /@(?:media|supports|container)\b/y,
    "GTK 3 has no conditional rules, and drops this block; dark styles go in gtk-dark.css",
  ],
  [/@font-face\b/y, "GTK has no @font-face; install the font, and name it in font-family"],
  [/@charset\b/y, "GTK has no @charset, and always reads UTF-8; remove the line, or give Sass --no-charset"],
  [
    /@(?:mixin|include|extend|use)\b|\$[a-z]|(?<![\d.])%[a-z]|&/y,
    "this is Sass, which GTK cannot read; compile it first",
  ],
  [
    /(?<=transparent)ize\b|(?:darken|lighten|opacify)\(/y,
    "this function is Sass's, and was not compiled; use alpha() or shade()",
  ],
  [/\/\/(?<!:\/\/)/y, 'GTK has no "//" comments, and drops what follows; write /* … */'],
];

/** Slips in GTK's own CSS, each tried at the place where reading failed, with its cure. */
const SLIPS: readonly (readonly [text: RegExp, cure: string])[] = [
  [/(?<=color\s{0,9}:\s{0,9})none\b/y, 'write "transparent"'],
  [/(?<=[:(,]\s{0,9})[a-z]+_[a-z_]*color\b/y, 'a defined colour needs its "@"'],
  [
    /(?<=@define-color\s{1,9}[\w-]{1,80}\s{0,9})[:=]|(?<=@define-color\s{1,9}@[\w-]{1,80}\s{1,9})./y,
    'write "@define-color name colour;"',
  ],
  [/(?<=#[\da-f]{3})[\da-f]{2}\b|#[^\s;{]*;/iy, "a #colour has three or six hexadecimal digits"],
  [/(?<=linear-gradient\(\s{0,9}(?:to)?)(?:p|left|right|bottom)\b/y, 'a direction begins with "to", as in "to bottom"'],
];

/** What to do in place of a property of the web's. */
export function cureForProperty(name: string): string | undefined {
  return PROPERTIES.find(([names]) => names.test(name))?.[1];
}

function wordsAt(table: typeof SYNTAX, text: string, offset: number): string | undefined {
  return table.find(([pattern]) => {
    pattern.lastIndex = offset;
    return pattern.test(text);
  })?.[1];
}

/** The message for an error at `offset`, if the text there is another dialect's. */
export function foreignSyntaxAt(text: string, offset: number): string | undefined {
  return wordsAt(SYNTAX, text, offset);
}

/** The message for an error at `offset`, with the cure in place of its own advice if the text there is a usual slip. */
export function withCure(message: string, text: string, offset: number): string {
  const cure = wordsAt(SLIPS, text, offset);
  return cure ? `${message.replace(/; (?:did you mean|is a) .*/, "")}; ${cure}` : message;
}
