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
  [/^box-sizing$/, "min-width and min-height always measure the content"],
  [/^transform(?:-origin)?$/, "-gtk-icon-transform moves icons, and nothing moves a widget"],
  [/^(?:backdrop-)?filter$/, "-gtk-icon-effect dims or highlights icons"],
  [/^(?:margin|padding|border)-(?:inline|block|start|end)/, "name the side, under :dir(ltr) and :dir(rtl)"],
];

const DROPS_RULE = "and drops the whole rule";

/** Each is tried at the place where reading failed. */
const SYNTAX: readonly (readonly [text: RegExp, message: string])[] = [
  [/!\s*important/iy, "GTK has no !important, and drops the declaration; use a more specific selector"],
  [/var\(|--[\w-]+\s*:/y, 'GTK 3 has no custom properties and no var(); use "@define-color name …;" and @name'],
  [/(?:hsla?|hwb|(?:ok)?l(?:ab|ch)|color-mix)\(/y, "GTK 3 lacks this colour function; use rgb(), mix() or shade()"],
  [
    /(?<=#[\da-f]{6})[\da-f]{2}\b|(?<=#[\da-f]{3})[\da-f]\b/iy,
    "GTK 3 has no alpha in a #colour; use rgba() or alpha()",
  ],
  [/::?(?:before|after)\b/y, `GTK has no ::before or ::after, ${DROPS_RULE}; draw with background-image or box-shadow`],
  [/::selection\b/y, `GTK has no ::selection, ${DROPS_RULE}; write " selection", which is a node`],
  [/::[\w-]/y, `GTK has no pseudo-elements, ${DROPS_RULE}; a widget's parts are nodes, as in "scrollbar slider"`],
  [/:root\b/y, `GTK 3 has no :root, ${DROPS_RULE}; write "window"`],
  [/:enabled\b/y, `GTK has no :enabled, ${DROPS_RULE}; write :not(:disabled)`],
  [/:(?:is|where|has)\(/y, `GTK has no :is(), :where() or :has(), ${DROPS_RULE}; list each selector`],
  [/:[\w-]+-of-type\b/y, `GTK cannot count nodes by their name, ${DROPS_RULE}; use :nth-child() or :first-child`],
  [/\[[\w-]+(?:[~|^$*]?=|\])/y, `GTK has no attribute selectors, ${DROPS_RULE}; use a class or a state`],
  [
    /@(?:media|supports|container)\b/y,
    "GTK 3 has no conditional rules, and drops this block; dark styles go in gtk-dark.css",
  ],
  [/@font-face\b/y, "GTK has no @font-face; install the font, and name it in font-family"],
  [/@charset\b/y, "GTK has no @charset, and always reads UTF-8; remove the line, or give Sass --no-charset"],
  [/@(?:mixin|include|extend|use)\b|\$[a-z][\w-]*/y, "this is Sass, which GTK cannot read; compile it first"],
  [
    /(?<=transparent)ize\b|(?:darken|lighten|opacify)\(/y,
    "this function is Sass's, and was not compiled; use alpha() or shade()",
  ],
  [/\/\/(?<!:\/\/)/y, 'GTK has no "//" comments, and drops what follows; write /* … */'],
];

/** What to do in place of a property of the web's. */
export function cureForProperty(name: string): string | undefined {
  return PROPERTIES.find(([names]) => names.test(name))?.[1];
}

/** The message for an error at `offset`, if the text there is another dialect's. */
export function foreignSyntaxAt(text: string, offset: number): string | undefined {
  return SYNTAX.find(([pattern]) => {
    pattern.lastIndex = offset;
    return pattern.test(text);
  })?.[1];
}
