import { emacsFrameScene } from "themeshot";
import { MENUS, TEXT } from "./_emacs.ts";

export default emacsFrameScene({ ...TEXT, menus: MENUS });
