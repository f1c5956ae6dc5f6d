import { button, hbox, label, notebook, scene, vbox, window } from "themeshot";

const SIDES = ["top", "bottom", "left", "right"] as const;
const page = (tab, props = {}) => ({ tab, content: label({ label: "Page" }), ...props });
const row = (make) => hbox({ spacing: 5, homogeneous: true, heightRequest: 170 }, ...SIDES.map(make));

export default scene(
  window(
    { borderWidth: 5 },
    vbox(
      { spacing: 5 },
      row((tabPos) =>
        notebook(
          { tabPos, page: 1, borderWidth: 2, tabHborder: 4, tabVborder: 1 },
          page("A", { tabExpand: true, tabFill: false }),
          page("Bee", { tabExpand: true }),
          page("End", { tabPack: "end" }),
        ),
      ),
      row((tabPos) =>
        notebook(
          { tabPos, homogeneous: true, actionStart: button({ label: "<" }), actionEnd: button({ label: "+" }) },
          page("A"),
          page("Hidden", { content: label({ visible: false }) }),
          page("Bee"),
        ),
      ),
      hbox(
        { spacing: 5 },
        notebook({}, page(undefined), page(undefined, { tabPack: "end" }), page(undefined)),
        notebook({ showTabs: false }, page("A"), page("B")),
        notebook({ showTabs: false, showBorder: false }, page("A"), page("B")),
        notebook({ state: "insensitive" }, page("A"), page("B")),
        notebook({ state: "prelight", showBorder: false }, page("A"), page(button({ label: "B" }))),
        notebook(),
      ),
    ),
  ),
);
