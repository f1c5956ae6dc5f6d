import { button, grid, hbox, label, type NotebookProps, notebook, scene, window } from "themeshot/gtk3";

const content = () => label({ label: "Page", margin: 18 });
const closable = (title: string) =>
  hbox({ spacing: 4 }, label({ label: title }), button({ iconName: "window-close-symbolic", relief: "none" }));

function book(index: number, props: NotebookProps, titles = ["One", "Two", "Three"]) {
  const pack = { leftAttach: index % 3, topAttach: Math.floor(index / 3) };
  return notebook({ pack, ...props }, ...titles.map((tab) => ({ tab, content: content() })));
}

export default scene(
  window(
    { borderWidth: 12 },
    grid(
      { rowSpacing: 12, columnSpacing: 12 },
      ...(["top", "bottom", "left", "right"] as const).map((tabPos, index) =>
        book(index, { tabPos, state: "hover", part: "1" }),
      ),
      book(4, { state: "disabled" }),
      book(5, { scrollable: true, page: 1, focused: true }, ["One", "Two", "Three", "Four", "Five", "Six", "Seven"]),
      notebook(
        {
          pack: { leftAttach: 0, topAttach: 2, width: 2 },
          showBorder: false,
          actionEnd: button({ iconName: "list-add-symbolic", relief: "none" }),
        },
        ...["First", "Second"].map((title) => ({ tab: closable(title), content: content() })),
      ),
      book(8, { showTabs: false }),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
