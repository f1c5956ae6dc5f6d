import type { Toolkits } from "../model/toolkit.ts";
import { gtk2 } from "../toolkits/gtk2/toolkit.ts";
import { gtk3 } from "../toolkits/gtk3/toolkit.ts";
import { xresources } from "../toolkits/xresources/toolkit.ts";

/** Every toolkit. A scene or a theme's file that no other claims goes to the first. */
export const TOOLKITS: Toolkits = [gtk2, xresources, gtk3];
