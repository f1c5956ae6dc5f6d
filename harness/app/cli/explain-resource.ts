import { formatResource } from "../../analysis/explain/text.ts";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { formatDiagnostic } from "../../base/diagnostics/format.ts";
import { hasPart } from "../../model/theme-source.ts";
import { explainFrame, explainResource, pathOf } from "../../toolkits/xresources/explain.ts";
import { loadResources } from "../../toolkits/xresources/load.ts";
import { resourceSource, XRESOURCES } from "../../toolkits/xresources/source.ts";
import { EXIT } from "./exit.ts";
import { chooseTheme, type ThemeFlags } from "./one-theme.ts";

interface ResourceFlags extends ThemeFlags {
  readonly resource?: string;
  readonly class?: string;
  readonly all?: boolean;
  readonly json?: boolean;
}

export async function explainResources(flags: ResourceFlags): Promise<number> {
  const { source, setup, sourceMap } = await chooseTheme(flags);
  if (!hasPart(source, XRESOURCES)) throw new InputError("this needs a resource file; name one with --theme");
  if (flags.class !== undefined && flags.resource === undefined) throw new InputError("--class needs --resource");
  const resources = loadResources(resourceSource(source, setup));
  const one =
    flags.resource === undefined
      ? undefined
      : explainResource(resources, pathOf(resources, flags.resource, flags.class));
  const answers = sourceMap.data(
    one ? [one] : explainFrame(resources).filter(({ value }) => flags.all || value !== null),
  );
  for (const diagnostic of resources.diagnostics) console.error(formatDiagnostic(sourceMap.diagnostic(diagnostic)));
  console.log(
    flags.json
      ? JSON.stringify({ version: 1, ...(one ? answers[0] : { resources: answers }) }, null, 2)
      : answers.map(formatResource).join("\n\n") || "No resource of Emacs's frame is set.",
  );
  return resources.diagnostics.some(({ severity }) => severity === "error") ? EXIT.findings : EXIT.fine;
}
