import { MAP_CALLBACK, type WidgetMap } from "../../analysis/inspect/widget-map-types.ts";

const OPENING = `${MAP_CALLBACK}(`;
const CLOSING = ");\n";

export function toMapScript(map: WidgetMap): string {
  return OPENING + JSON.stringify(map) + CLOSING;
}

/** The script, if it holds nothing but data. One from another machine's results is never run or passed on unchecked. */
export function checkedMapScript(bytes: Buffer | undefined): string | undefined {
  try {
    return bytes && toMapScript(JSON.parse(bytes.toString().slice(OPENING.length, -CLOSING.length)));
  } catch {
    return undefined;
  }
}
