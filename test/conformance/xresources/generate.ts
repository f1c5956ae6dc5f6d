// Seeded resource files, over so few words that lines compete.

const NAMES = ["emacs", "pane", "menu", "font", "Save As"];
const CLASSES = ["Emacs", "Form", "Menu", "Font", "menu"];
const VALUES = [
  "red",
  "#102030",
  "a b",
  "x: y",
  "\\ lead",
  "two\\nlines",
  "back\\\\slash",
  "\\101\\060",
  "\\q",
  "one\\\ntwo",
  "é",
  "\\303\\251",
  "",
  "! no",
];

export function randomPath(dice) {
  return dice.some(1, 5, () => [dice.pick(NAMES), dice.pick(CLASSES)]);
}

/** Most lines are made to match one of the paths. */
function specifier(dice, path) {
  let [text, skipped] = ["", false];
  for (const [index, level] of path.entries()) {
    const isLast = index === path.length - 1;
    if (!isLast && dice.chance(0.3)) skipped = true;
    else {
      const binding = skipped || dice.chance(0.25) ? dice.pick(["*", "*", "*", "*.", ".*", "**"]) : ".";
      const word = dice.chance(0.08) ? dice.pick(NAMES) : dice.pick([...level, ...level, isLast ? level[0] : "?"]);
      text += (text === "" && binding === "." && dice.chance(0.8) ? "" : binding) + word;
      skipped = false;
    }
  }
  return text;
}

export function lookupFile(dice, paths) {
  const lines = dice
    .some(10, 40, () => (dice.chance(0.8) ? dice.pick(paths) : randomPath(dice)))
    .map((path, index) => {
      const line = `${specifier(dice, path)}${dice.pick([":", ": ", " :\t"])}${dice.pick(VALUES)}${index}`;
      return dice.pick(["", "", "", "", "", "  ", "\n", "! "]) + line;
    });
  return `${lines.join("\n")}\n`;
}

const MACROS = ["bg", "fg", "size", "DARK", "S_base03"];
const WORDS = [
  ...MACROS,
  ...MACROS,
  "#102030",
  "#abcdef",
  "12",
  "3",
  "-",
  ".",
  "#",
  ":",
  "/ ",
  "=",
  '"bg"',
  "x",
  "PLANES",
  "/* c */",
];

function phrase(dice, extra = []) {
  const word = () => {
    if (dice.chance(0.12))
      return `pair(${dice.pick(MACROS)},${dice.pick(["", " ", "\\\n "])}${dice.pick(["x", "(1, 2)", "", "quote(fg)"])})`;
    return dice.chance(0.06)
      ? `${dice.pick(["quote", "join", "all"])}(${dice.pick(MACROS)})`
      : dice.pick([...WORDS, ...extra]);
  };
  return dice.some(0, 4, () => word() + dice.pick(["", " ", " ", "  \t"])).join("");
}

function condition(dice, depth = 0) {
  if (depth > 2 || dice.chance(0.3)) {
    return dice.pick([
      `defined(${dice.pick(MACROS)})`,
      `defined ${dice.pick(MACROS)}`,
      "PLANES",
      "COLOR",
      "nothing",
      "0",
      "3",
      "010",
      "0x10",
      "WIDTH",
    ]);
  }
  const [a, b] = [condition(dice, depth + 1), condition(dice, depth + 1)];
  const operator = dice.pick(["||", "&&", "==", "!=", "<", ">=", "+", "-", "*", "&", "|", "^"]);
  return dice.pick([`${a} ${operator} ${b}`, `(${a} ${operator} ${b})`, `!${a}`, `~(${a})`, `(${a} ? ${b} : 0)`]);
}

function statements(dice, include, depth) {
  const block = () => statements(dice, include, depth + 1);
  const opener = () =>
    dice.pick([`#ifdef ${dice.pick(MACROS)}`, `#ifndef ${dice.pick(MACROS)}`, `# if ${condition(dice)}`]);
  const resource = () =>
    `Emacs.r${dice.below(1000)}${dice.pick(["", "", ".DARK", "*size"])}: ${phrase(dice)}${dice.pick(["", "", "", " // end", " it's bg"])}`;
  const define = () => `#define ${dice.pick(MACROS)} ${phrase(dice)}`;
  const group = () =>
    [
      opener(),
      block(),
      ...dice.some(0, 1, () => `#elif ${condition(dice)}\n${block()}`),
      ...dice.some(0, 1, () => `#else\n${block()}`),
      "#endif",
    ].join("\n");
  const others = () =>
    dice.pick([`#undef ${dice.pick(MACROS)}`, "! a comment", "# a stray line", "/* two\nlines */", include]);
  const makers = [resource, resource, resource, define, define, others, ...(depth < 2 ? [group] : [])];
  return dice.some(depth > 0 ? 1 : 10, depth > 0 ? 3 : 20, () => dice.pick(makers)()).join("\n");
}

/** `include` is a line that may stand anywhere in it. */
export function macroFile(dice, include = "") {
  const functions = [
    "#define pair(a, b) a-b a",
    "#define quote(a) #a",
    "#define join(a) S_ ## a a##2",
    "#define all(...) [__VA_ARGS__]",
  ];
  return `${functions.join("\n")}\n${statements(dice, include, 0)}\n`;
}
