import { emacsMenuScene } from "themeshot";
import { ITEMS } from "./_emacs.ts";

export default emacsMenuScene({ toolkit: "motif", title: "Buffer Menu", items: ITEMS });
