// The windows of installed themes' specimens, in real GTK.

import { allObjects } from "../../../harness/model/object-spec.ts";
import { chainOf } from "../../../harness/toolkits/gtk2/specimens/chain.ts";
import { describePattern, parseTile } from "../../../harness/toolkits/gtk2/specimens/tile.ts";
import { treeOf } from "../../../harness/toolkits/gtk2/specimens/tree.ts";
import { GTK_CLASSES } from "../../../harness/toolkits/gtk2/style/properties.ts";
import { WIDGETS } from "../../../harness/toolkits/gtk2/widgets/classes.ts";
import { compare, figures } from "../compare.ts";
import { gtkrcOf } from "../gtk.ts";
import { specimensOf } from "../specimen-plan.ts";

const THEMES = ["Greybird", "Arc", "Adwaita", "Breeze", "Menta", "Numix", "Shiki-Brave", "Clearlooks"];

/** An application's container has no code in the probe, so on both sides it derives from the box that stands in for it. */
function concreteClasses(classes) {
  const own = Object.entries(classes).filter(([name]) => !GTK_CLASSES.has(name));
  const concrete = own.map(([name, parent]) => [name, GTK_CLASSES.has(parent) ? (classes[parent] ?? parent) : parent]);
  return Object.fromEntries(concrete.reverse());
}

/** GTK would fill an old widget such as GtkCList with its own content, where a specimen has a plain box. */
function isDrawn({ root }) {
  return [...allObjects([root])].every(({ type }) => !GTK_CLASSES.has(type) || WIDGETS[type]);
}

/** A process can give each class only one parent. */
function inBatches(scenes) {
  const batches = [];
  for (const scene of scenes) {
    const classes = Object.entries(scene.scene.options.classes);
    const fits = ({ parents }) => classes.every(([name, parent]) => (parents.get(name) ?? parent) === parent);
    if (!batches.some(fits)) batches.push({ parents: new Map(), scenes: [] });
    const batch = batches.find(fits);
    for (const [name, parent] of classes) batch.parents.set(name, parent);
    batch.scenes.push(scene);
  }
  return batches.map((batch) => batch.scenes);
}

async function rowsOf(theme, out) {
  const tiles = (await specimensOf(gtkrcOf(theme))).map(parseTile).filter(({ use }) => use.length === 0);
  const labels = new Map();
  const scenes = tiles.flatMap((tile, index) => {
    const tree = treeOf(tile, chainOf(tile));
    labels.set(`tile-${index}`, `${theme} tile-${index} ${describePattern(tile)} ${tile.sample}, ${tile.state}`);
    const scene = { content: () => [tree.root], options: { classes: concreteClasses(tree.classes) } };
    return isDrawn(tree) ? [{ name: `tile-${index}`, scene }] : [];
  });
  const rows = [];
  for (const batch of inBatches(scenes)) rows.push(...(await compare({ theme, scenes: batch, out })));
  return rows.map((row) => ({ ...row, name: labels.get(row.name) }));
}

export default async function specimens({ quick, themes = quick ? THEMES.slice(0, 1) : THEMES, out }) {
  const rows = [];
  for (const theme of themes) rows.push(...(await rowsOf(theme, out && `${out}/${theme}`)));
  return figures(`${rows.length} specimens' windows`, rows, { style: 1, layout: 1, pixels: 0.999 });
}
