// Records real GTK's pictures of the unit tests' paint calls. Run it after changing their cases or fixtures.
import { BUILTIN_CASES } from "../../toolkits/gtk2/engines/builtin/cases.ts";
import { CLEARLOOKS_CASES } from "../../toolkits/gtk2/engines/clearlooks/cases.ts";
import { GTK_ENGINES_CASES } from "../../toolkits/gtk2/engines/gtk-engines/cases.ts";
import { MURRINE_CASES } from "../../toolkits/gtk2/engines/murrine/cases.ts";
import { PIXMAP_CASES } from "../../toolkits/gtk2/engines/pixmap/cases.ts";
import { paintInGtk } from "./probe.ts";

for (const sheet of [BUILTIN_CASES, CLEARLOOKS_CASES, GTK_ENGINES_CASES, MURRINE_CASES, PIXMAP_CASES])
  await paintInGtk(sheet, sheet.recording);
