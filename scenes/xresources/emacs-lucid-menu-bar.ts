import { emacsFrameScene } from "themeshot";
import { OPEN_MENUS } from "./_emacs.ts";

export default emacsFrameScene({ menus: OPEN_MENUS });
