import { formatGithub } from "./github.ts";
import { formatJson } from "./json.ts";
import { formatSarif } from "./sarif.ts";
import { formatText } from "./text.ts";

/** What `--format` chooses from. Each gives whole lines. */
export const FORMATS = { text: formatText, json: formatJson, sarif: formatSarif, github: formatGithub } as const;
