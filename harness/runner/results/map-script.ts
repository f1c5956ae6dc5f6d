import { MAP_CALLBACK, type WidgetMap } from "../../analysis/inspect/widget-map-types.ts";

const OPENING = `${MAP_CALLBACK}(`;
const CLOSING = ");\n";

export function toMapScript(map: WidgetMap): string {
  return OPENING + JSON.stringify(map) + CLOSING;
}

export function parseMapScript(bytes: Buffer | undefined): WidgetMap | undefined {
  try {
    return bytes && JSON.parse(bytes.toString().slice(OPENING.length, -CLOSING.length));
  } catch {
    return undefined;
  }
}

/** The script, if it holds nothing but data. One from another machine's results is never run or passed on unchecked. */
export function checkedMapScript(bytes: Buffer | undefined): string | undefined {
  const map = parseMapScript(bytes);
  return map && toMapScript(map);
}
