import { emacsDialogScene } from "themeshot";

export default emacsDialogScene({ message: "Save file ~/notes.org?", buttons: ["Yes", "No", "Save All"] });
