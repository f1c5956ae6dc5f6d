import * as api from "../../harness/toolkits/gtk2/scene/index.ts";

const text = { label: "A" };
const focused = { ...text, focused: true };
const { hbox, vbox } = api;

/** As many kinds of widget as are quick to draw, so that most style properties are read. */
export const SHOWCASE = api.scene(
  api.window(
    {},
    vbox(
      {},
      api.menuBar({}, api.menuItem({ ...text, state: "prelight" }), api.checkMenuItem(text)),
      api.toolbar({}, api.toolButton({ stock: "gtk-ok" }), api.separatorToolItem()),
      hbox(
        {},
        api.button({ ...focused, default: true }),
        api.checkButton(focused),
        api.radioButton(text),
        api.spinner(),
      ),
      hbox({}, api.entry({ text: "a", widthChars: 2, focused: true }), api.spinButton({ widthChars: 2 }), api.arrow()),
      hbox({}, api.comboBoxText({ items: ["a"] }), api.optionMenu(), api.vseparator(), api.expander(text)),
      api.hpaned({}, api.hscale({ value: 30 }), api.progressBar({ fraction: 0.5 })),
      api.notebook({}, { tab: "a", content: api.frame(text) }, { tab: "b", content: api.label(text) }),
      api.scrolledWindow(
        { heightRequest: 70 },
        api.treeView(
          {
            rows: [{ values: ["a"], children: [["b"]], expanded: true }],
            enableGridLines: "both",
            enableTreeLines: true,
          },
          api.column({ title: "a" }, api.textCell({ text: api.fromColumn(0) })),
        ),
      ),
      api.statusbar(),
    ),
  ),
);
