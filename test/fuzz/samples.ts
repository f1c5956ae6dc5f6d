import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../harness/base/files/package.ts";
import { Properties } from "../../harness/toolkits/common/builder/properties.ts";
import { STYLE_PROPERTIES } from "../../harness/toolkits/gtk2/style/property-table.ts";
import { WIDGETS } from "../../harness/toolkits/gtk2/widgets/classes.ts";

const VALUES = {
  flag: () => ["True", "False", "yes", "1"],
  double: () => "0 1 -1 -2 3 0.5 90 -300 5000 2147483647 -2147483647".split(" "),
  choice: (nicknames) => nicknames,
  string: () => ["gtk-ok", "_a&amp;b"],
};
const MEASURES = ["0", "1", "-9", "40", "3000", "2147483647", "{ 90, 0, 2147483647, 1 }", '"\\0"'];

/** The files with one ending in a folder of test/. */
export function fixtures(folder, ending) {
  const path = join(PACKAGE_ROOT, "test", folder);
  const names = readdirSync(path).filter((name) => name.endsWith(ending));
  const texts = names.sort().map((name) => readFileSync(join(path, name), "latin1"));
  return texts.filter(({ length }) => length > 0 && length < 2500).map((text) => ({ text }));
}

export function phrases(...texts) {
  return texts.map((text) => ({ text: Buffer.from(text).toString("latin1") }));
}

/** For each class with style properties, a style that sets some of them. */
export function propertyStyles() {
  return Object.entries(STYLE_PROPERTIES).map(([type, specs]) => ({
    text: 'style "s" {\nxthickness = 2\nfont_name = "Sans 10"\n} class "*" style "s"',
    lines: Object.keys(specs).flatMap((name) => MEASURES.map((value) => `${type}::${name} = ${value}`)),
  }));
}

function holding(type) {
  const start = `<object class="${type}" id="it"><property name="visible">1</property>`;
  if (/Window$|Dialog$|Menu$/.test(type) && !/Scrolled|Option/.test(type))
    return `<interface>${start}\n</object></interface>`;
  return `<interface><object class="GtkWindow" id="w"><child>${start}\n</object></child></object></interface>`;
}

/** A line for each property that is read while `work` runs, with each value that is worth trying for its type. */
async function propertyLines(work) {
  const lines = new Set();
  const originals = {};
  for (const [method, valuesFor] of Object.entries(VALUES)) {
    originals[method] = Properties.prototype[method];
    Properties.prototype[method] = function (name, ...rest) {
      for (const value of valuesFor(...rest)) lines.add(`<property name="${name}">${value}</property>`);
      return originals[method].call(this, name, ...rest);
    };
  }
  await work().finally(() => Object.assign(Properties.prototype, originals));
  return [...lines];
}

function childLines(names) {
  return ["GtkButton", "GtkMenuItem", "GtkToolButton"].flatMap((type) =>
    names.map((name) => {
      const child = `<object class="${type}"><property name="visible">1</property></object>`;
      return `<child>${child}<packing><property name="${name}">2</property></packing></child>`;
    }),
  );
}

/** For each widget class, a GtkBuilder file with one such widget, and lines for the properties that `draw` reads of it. */
export async function loneWidgets(draw) {
  const samples = [];
  for (const type of Object.keys(WIDGETS)) {
    const text = holding(type);
    const lines = await propertyLines(() => draw(Buffer.from(text)));
    samples.push({
      text,
      lines: [...lines, ...childLines(["position", "padding", "left-attach", "bottom-attach", "x"])],
    });
  }
  return samples;
}
