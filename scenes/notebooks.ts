import { button, hbox, image, label, type NotebookProps, notebook, scene, stateGrid, vbox, window } from "themeshot";

const TITLES = ["One", "Two", "Three", "Four", "Five", "Six", "Seven"];

const content = () => label({ label: "Page", xpad: 24, ypad: 16 });

function tabs(props: NotebookProps, count = 3) {
  return notebook(props, ...TITLES.slice(0, count).map((tab) => ({ tab, content: content() })));
}

function closable(title: string) {
  const close = button({ relief: "none", canFocus: false }, image({ stock: "gtk-close", size: "gtk-menu" }));
  return { tab: hbox({ spacing: 4 }, label({ label: title }), close), content: content() };
}

const crowded = { scrollable: true, widthRequest: 170 };

export default scene(
  window(
    { borderWidth: 12 },
    vbox(
      { spacing: 12 },
      stateGrid(
        {
          Top: (state) => tabs(state),
          Bottom: (state) => tabs({ tabPos: "bottom", page: 1, ...state }),
          Left: (state) => tabs({ tabPos: "left", page: 1, ...state }),
          Right: (state) => tabs({ tabPos: "right", page: 2, ...state }),
          Scrolling: (state) => tabs({ ...crowded, ...state }, TITLES.length),
        },
        { states: ["normal", "focused", "insensitive"] },
      ),
      hbox(
        { spacing: 10 },
        tabs({ ...crowded, page: 3, part: "forward", state: "prelight" }, TITLES.length),
        notebook({}, closable("Notes"), closable("Draft")),
        tabs({ showTabs: false }),
      ),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
