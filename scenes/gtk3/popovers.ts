import { button, entry, hbox, label, modelButton, popover, scene, separator, vbox, window } from "themeshot/gtk3";

const items = vbox(
  { margin: 10 },
  modelButton({ text: "Plain" }),
  modelButton({ text: "Hover", state: "hover" }),
  modelButton({ text: "Disabled", state: "disabled" }),
  separator(),
  modelButton({ text: "Check, on", role: "check", active: true }),
  modelButton({ text: "Check, off", role: "check" }),
  modelButton({ text: "Radio, on", role: "radio", active: true }),
  modelButton({ text: "Submenu", menuName: "more" }),
);

const anchor = (id: string, valign: "start" | "end") => button({ id, label: id, halign: "center", valign });

export default scene(
  window(
    { borderWidth: 12, defaultWidth: 660, defaultHeight: 340 },
    hbox({ homogeneous: true }, anchor("Menu", "start"), anchor("Form", "end"), anchor("OSD", "start")),
  ),
  {
    directions: ["ltr", "rtl"],
    popovers: [
      popover({ relativeTo: "Menu", position: "bottom", cssClasses: ["menu"] }, items),
      popover(
        { relativeTo: "Form", position: "top" },
        vbox({ margin: 10, spacing: 6 }, entry({ text: "Name", widthChars: 10 }), button({ label: "Rename" })),
      ),
      popover(
        { relativeTo: "OSD", position: "bottom", cssClasses: ["osd"] },
        label({ label: "On screen", margin: 10 }),
      ),
    ],
  },
);
