import {
  alignment,
  button,
  checkButton,
  hbox,
  hseparator,
  image,
  label,
  radioButton,
  scene,
  stateGrid,
  toggleButton,
  vbox,
  vseparator,
  window,
} from "themeshot";

const mixed = (make, first) => (props) => make({ label: "Mixed", ...first, inconsistent: true, ...props });

export default scene(
  window(
    { borderWidth: 3 },
    vbox(
      { spacing: 3 },
      stateGrid(
        {
          stock: (props) => button({ stock: "gtk-open", imagePosition: "right", ...props }),
          above: (props) =>
            button({
              label: "Up",
              image: image({ stock: "gtk-go-up", size: "gtk-menu" }),
              imagePosition: "top",
              ...props,
            }),
          aligned: (props) =>
            button({
              label: "a",
              xalign: 0.1,
              yalign: 1,
              canDefault: true,
              borderWidth: 2,
              heightRequest: 50,
              ...props,
            }),
          mixed: mixed(toggleButton, {}),
          "mixed on": mixed(toggleButton, { active: true }),
          "mixed check": mixed(checkButton, { active: true }),
          "mixed radio": mixed(radioButton, { active: true }),
          bare: (props) => checkButton({ borderWidth: 3, ...props }),
          flat: (props) => radioButton({ label: "Flat", drawIndicator: false, ...props }),
        },
        { states: ["normal", "prelight", "active", "selected", "focused", "insensitive"] },
      ),
      hseparator({ heightRequest: 7 }),
      hbox(
        { homogeneous: true, spacing: 5 },
        label({ label: "end", pack: { packType: "end", padding: 4, fill: false } }),
        vseparator(),
        alignment(
          { xalign: 0.3, yalign: 0.7, xscale: 0.4, yscale: 0, leftPadding: 9, heightRequest: 41 },
          button({ label: "x" }),
        ),
      ),
    ),
  ),
);
