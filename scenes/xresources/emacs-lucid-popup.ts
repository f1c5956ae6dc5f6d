import { emacsMenuScene } from "themeshot";
import { ITEMS } from "./_emacs.ts";

export default emacsMenuScene({ title: "Buffer Menu", items: ITEMS });
