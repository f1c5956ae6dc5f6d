import { join } from "node:path";
import { displayPath } from "../../base/diagnostics/format.ts";
import { writeAtomically } from "../../base/files/write.ts";
import { Rasterizer } from "../../graphics/raster/rasterizer.ts";
import { formatParityPage } from "../../report/parity/page.ts";
import { formatParityJson, formatParityText } from "../../report/parity/text.ts";
import { measureParity } from "../../runner/parity/parity.ts";
import { type Flags, resolveSettings } from "../settings.ts";
import { EXIT } from "./exit.ts";
import { describeMessages } from "./run-messages.ts";

/** Parts may differ on purpose, so only an error in a theme fails the command. */
export async function parityCommand(flags: Flags): Promise<number> {
  const settings = await resolveSettings(flags);
  const rasterizer = new Rasterizer(settings.browser);
  const parity = await measureParity(settings, rasterizer).finally(() => rasterizer.close());
  const page = join(settings.out, "parity.html");
  writeAtomically([page, formatParityPage(parity)], [join(settings.out, "parity.json"), formatParityJson(parity)]);
  for (const message of describeMessages(parity.diagnostics, { ...flags, frames: true })) console.error(message);
  console.log(`${formatParityText(parity)}\nSide by side: ${displayPath(page)}`);
  return parity.diagnostics.some(({ severity }) => severity === "error") ? EXIT.findings : EXIT.fine;
}
