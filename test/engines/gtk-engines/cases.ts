import { recordedSheet } from "../recording.ts";
import { partsIn } from "./parts.ts";

const ENGINES = ["hcengine", "mist", "industrial", "thinice", "redmond95", "crux-engine"];

export const GTK_ENGINES_CASES = recordedSheet("gtk-engines", partsIn(ENGINES));
