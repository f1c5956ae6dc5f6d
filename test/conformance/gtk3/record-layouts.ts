// Writes real GTK's answers for the unit test of GTK 3's layout. Run it after changing that test's scenes or the seeded trees.
import { writeAtomically } from "../../../harness/base/files/write.ts";
import { CASES, outline, RECORDED, SHEET } from "../../toolkits/gtk3/widgets/cases.ts";
import { askGtk } from "./gtk.ts";

const recorded = {};
for (const isMirrored of [false, true]) {
  const scenes = CASES.filter((each) => each.isMirrored === isMirrored).map(({ scene }) => scene);
  const answers = await askGtk({ css: SHEET, scenes, rtl: isMirrored, backdrop: isMirrored });
  for (const [index, { name }] of scenes.entries()) recorded[name] = outline(answers[index].json);
}
writeAtomically([RECORDED, `${JSON.stringify(recorded, null, 1)}\n`]);
