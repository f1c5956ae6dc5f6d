import { button, hbox, label, notebook, scene, vbox, window } from "themeshot";

const SIDES = ["top", "bottom", "left", "right"] as const;
const TITLES = ["One", "A long second", "3", "Four", "V", "Sixth", "7", "Eight"];
const pages = () => TITLES.map((tab) => ({ tab, content: label({ label: "Page" }) }));
const row = (props) =>
  hbox({ spacing: 5 }, ...SIDES.map((tabPos) => notebook({ tabPos, scrollable: true, ...props() }, ...pages())));
const roomy = { widthRequest: 190, heightRequest: 150 };

export default scene(
  window(
    { borderWidth: 5 },
    vbox(
      { spacing: 5 },
      row(() => ({ ...roomy, part: "forward", state: "prelight" })),
      row(() => ({ ...roomy, page: 2, part: "forward", state: "active" })),
      row(() => ({ ...roomy, page: 4, actionStart: button({ label: "+" }) })),
      row(() => ({ ...roomy, page: 7 })),
      row(() => ({ page: 1, widthRequest: 140, heightRequest: 55 })),
    ),
  ),
);
