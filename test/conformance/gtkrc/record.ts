// Writes test/toolkits/gtk2/style/recorded/ from what real GTK makes of test/toolkits/gtk2/style/fixtures/.
// For an empty theme it keeps every value; for the others, those that differ from it.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { flattenStyle } from "../../support/theme.ts";
import { askGtk } from "../gtk.ts";
import { HERE, prepareScene } from "../scenes.ts";
import { SCENE } from "./scene.ts";

const FOLDER = join(HERE, "../toolkits/gtk2/style");
const scenes = [await prepareScene({ name: "mixed", scene: SCENE }, FOLDER)];

async function widgetsIn(name) {
  const { shots } = await askGtk({ gtkrc: join(FOLDER, "fixtures", `${name}.gtkrc`), scenes });
  return new Map(shots[0].json.widgets.map((widget) => [`${widget.path} ${widget.classPath}`, flattenStyle(widget)]));
}

const defaults = await widgetsIn("empty");
for (const name of readdirSync(join(FOLDER, "fixtures")).flatMap((file) => /^(.*)\.gtkrc$/.exec(file)?.[1] ?? [])) {
  const lines = [...(await widgetsIn(name))].map(([paths, values]) => {
    const kept = Object.entries(values).filter(
      ([key, value]) => name === "empty" || !isDeepStrictEqual(value, defaults.get(paths)[key]),
    );
    return `  ${JSON.stringify(paths)}: ${JSON.stringify(Object.fromEntries(kept))}`;
  });
  writeFileSync(join(FOLDER, "recorded", `${name}.json`), `{\n${lines.join(",\n")}\n}\n`);
}
