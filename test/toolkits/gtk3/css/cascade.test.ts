import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { matches } from "../../../../harness/toolkits/gtk3/css/match.ts";
import { STATE, StyleNode } from "../../../../harness/toolkits/gtk3/css/node.ts";
import { nodeAt, printed, stylesFor, themeFor } from "./support.ts";

test("the more specific selector wins, and then the later one", () => {
  const winner = (...selectors) =>
    Number(
      printed(selectors.map((selector, at) => `${selector} { opacity: ${at} }`).join(""), "window label#one.a:hover")
        .opacity,
    );
  assert.is(winner("#one", "window label.a:hover"), 0);
  assert.is(winner(":not(.b)", "window label"), 0);
  assert.is(winner(".a", ":hover", "* *"), 1);
});

test("nodes share a rule's value only while all that it is made from is the same", () => {
  const styles = stylesFor(`root, a { font-size: 10px } .big { font-size: 20px } .plain { border-style: none }
    b { margin-top: 2em; border: 3px solid; padding-top: inherit } a { padding-top: 1px } .big { padding-top: 2px }`);
  const root = new StyleNode("root");
  const nodeUnder = (outer, inner) => new StyleNode("b", inner, new StyleNode("a", outer, root));
  const nodes = [new StyleNode("b"), nodeUnder([], []), nodeUnder(["big"], []), nodeUnder([], ["plain"])];
  const values = (name) => nodes.map((node) => styles.of(node).get(name));
  assert.equal(values("margin-top").slice(1), [20, 40, 20]);
  assert.equal(values("border-top-width"), [3, 3, 3, 0]);
  assert.equal(values("padding-top"), [0, 1, 2, 1]);
});

test("hidden nodes are nobody's siblings, and a change restyles siblings and descendants", () => {
  const styles = stylesFor("a:hover + b c { opacity: 0 } b:last-child c { opacity: 0.5 }");
  const root = new StyleNode("root");
  const [a, between, b, last] = ["a", "x", "b", "x"].map((name) => new StyleNode(name, [], root));
  const c = new StyleNode("c", [], b);
  const after = (change) => {
    change();
    return styles.of(c).get("opacity");
  };
  assert.is(
    after(() => Object.assign(a, { state: STATE.hover })),
    1,
  );
  assert.is(
    after(() => Object.assign(between, { visible: false })),
    0,
  );
  assert.is(
    after(() => Object.assign(a, { state: 0 })),
    1,
  );
  assert.is(
    after(() => last.remove()),
    0.5,
  );
});

test("a saved copy matches as a child, and its reads count for the original", () => {
  const styles = stylesFor("view > view.cell { opacity: 0 }");
  const view = new StyleNode("view");
  const cell = view.saved();
  cell.setClass("cell");
  assert.equal([styles.of(view).get("opacity"), styles.of(cell).get("opacity"), view.children], [1, 0, []]);
  assert.equal(
    styles.readsOf(view).map(({ key, text }) => `${key} = ${text}`),
    ["opacity = 1", "opacity (2) = 0"],
  );
});

test("a read leads to the inherited line, its selector and its colours", () => {
  const styles = stylesFor(
    "@define-color a red;\n@define-color b shade(@a, 1);\nx, window {\n color: @b }\nlabel { border: solid }",
  );
  const label = nodeAt("window box label");
  styles.of(label).get("border-top-color");
  const [border, color, ...rest] = styles.readsOf(label);
  assert.equal([border.origin.property, border.origin.at.line, rest], ["border", 5, []]);
  assert.equal([color.text, color.origin.at.line, color.rule.text], ["rgb(255,0,0)", 4, "window"]);
  assert.equal(
    color.origin.uses[0].uses.map(({ property, text, at }) => [property, text, at.line]),
    [["a", "red", 1]],
  );
});

test("an image's content is part of what was read", () => {
  const readFor = (content) => {
    const [styles, node] = [themeFor('* { background: url("a.png") }', { "a.png": content }).styles(), nodeAt("label")];
    styles.of(node).get("background-image");
    return styles.readsOf(node).find(({ file }) => file === "/theme/a.png").text;
  };
  assert.is.not(readFor("one"), readFor("two"));
});

test("a widget's style property has GTK's default, and a bad value is passed over and reported", () => {
  const faults = [];
  const css =
    "* { -GtkDialog-button-spacing: 9px; -GtkTreeView-odd-row-color: @c }\nbox { -GtkDialog-button-spacing: x } @define-color c red;";
  const { widget } = stylesFor(css, { report: ({ at }) => faults.push(at.line) }).of(nodeAt("box"));
  assert.equal(
    [widget.number("GtkDialog-button-spacing"), widget.number("GtkDialog-action-area-border"), faults],
    [9, 5, [2]],
  );
  assert.equal(widget.color("GtkTreeView-odd-row-color"), { r: 1, g: 0, b: 0, a: 1 });
});

test("as in GTK, a state's rule is listed only if it changes a value", () => {
  const listed = (declarations) => {
    const [styles, node] = [stylesFor(`a { color: red } a:hover { ${declarations} }`), nodeAt("a")];
    styles.markOpened(node);
    node.state = STATE.hover;
    return Object.keys(styles.print(node));
  };
  assert.equal(listed("opacity: 1"), ["color"]);
  assert.equal(listed("opacity: 0"), ["color", "opacity"]);
});

/** Tries every way, as the definition of the combinators has it. */
function matchesPlainly({ tests, combinator, left }, node) {
  if (!matches({ tests, combinator, left: undefined }, node)) return false;
  if (!left) return true;
  const step = (from) => ("+~".includes(combinator) ? from.place.previous : from.parent);
  for (let other = step(node); other; other = "+>".includes(combinator) ? undefined : step(other)) {
    if (matchesPlainly(left, other)) return true;
  }
  return false;
}

test("the index and the shortened search find the rules that trying everything finds", () => {
  const compound = fc.constantFrom("a", "b", "*", ".x", "a.x", ":not(.x)", ":nth-child(2n)");
  const step = fc.tuple(compound, fc.constantFrom(" ", ">", "+", "~")).map((parts) => parts.join(""));
  const selector = fc.tuple(fc.array(step, { maxLength: 4 }), compound).map(([steps, last]) => steps.join("") + last);
  const tree = fc.array(fc.tuple(fc.constantFrom("a", "b"), fc.boolean(), fc.nat(2)), { minLength: 12, maxLength: 12 });
  const property = fc.property(fc.array(selector, { minLength: 30, maxLength: 30 }), tree, (selectors, specs) => {
    const { sheet, prepared } = themeFor(`${selectors.join()} { opacity: 0 }`);
    const nodes = [new StyleNode("a")];
    for (const [name, hasClass, back] of specs)
      nodes.push(new StyleNode(name, hasClass ? ["x"] : [], nodes.at(-1 - back) ?? nodes[0]));
    for (const node of nodes) {
      const found = prepared.matching(node).map(({ index }) => index);
      const expected = sheet.rules.filter((rule) => matchesPlainly(rule.selector, node)).map(({ index }) => index);
      assert.equal(
        found.sort((a, b) => a - b),
        expected,
      );
    }
  });
  fc.assert(property, { seed: 4, numRuns: 60 });
});

test.run();
