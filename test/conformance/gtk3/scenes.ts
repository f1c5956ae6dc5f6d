import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { loadScene } from "../../../harness/app/load-scene.ts";
import { allObjects } from "../../../harness/model/object-spec.ts";
import { readBuilder } from "../../../harness/toolkits/common/builder/read.ts";
import { toBuilder, withIds } from "../export.ts";
import { CORE_SCENES as GTK2_SCENES, HERE, scenesIn, statesByName } from "../scenes.ts";
import { exportScene } from "./export.ts";

/** GTK 2's scenes, but for those with a GtkHandleBox or something that GTK 3 dropped. They hold what old Glade files do. */
const OLD_SCENES = GTK2_SCENES.filter((file) => !/(?:combos|emacs|progress)\.ui$/.test(file));
/** These are shared parts, and repeats of other scenes in the variants that the suites have anyway. */
const LEFT_OUT = /^(?:_.*|.*-backdrop|.*-scale-2)\.ts$/;
const GALLERY = scenesIn(join(HERE, "../../scenes/gtk3")).filter((file) => !LEFT_OUT.test(basename(file)));

/** The scenes that installed themes are measured on. */
export const CORE_SCENES = [...GALLERY, ...OLD_SCENES];

/** Real GTK cannot even pretend that several panes have the focus, so on both sides only the first keeps it. */
function withOneFocusedPane(specs) {
  const focused = [...allObjects(specs)].filter(({ type, interaction }) => type === "GtkPaned" && interaction?.focused);
  for (const spec of focused.slice(1)) spec.interaction = undefined;
  return specs;
}

async function prepareTyped(file) {
  const loaded = await loadScene(file);
  const specs = withOneFocusedPane(withIds(loaded.objects({ stockIds: [], iconSizes: [] })));
  const scene = { ...loaded, objects: () => specs };
  return { name: loaded.name, scene, extras: {}, ...exportScene(specs, loaded.options) };
}

/**
 * Readies a scene for both sides: `scene` and `extras` for us, `xml` and `script` for the probe.
 * It is given as the path of a typed scene or a GtkBuilder file, or as `{ name, xml }` or `{ name, objects }`.
 */
export function prepareScene(given) {
  const isFile = typeof given === "string";
  if (isFile && given.endsWith(".ts")) return prepareTyped(given);
  const name = isFile ? basename(given) : given.name;
  const xml = isFile ? readFileSync(given, "utf8") : (given.xml ?? toBuilder(withIds(given.objects)));
  const file = isFile ? given : join("/", `${name}.ui`);
  const extras = statesByName(xml);
  return {
    name,
    xml,
    script: Object.entries(extras).flatMap(([verb, ids]) => ids.map((id) => [verb, id])),
    scene: { name, file, options: {}, objects: () => readBuilder(Buffer.from(xml), file) },
    extras,
  };
}
