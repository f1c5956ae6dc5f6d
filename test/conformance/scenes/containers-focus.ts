import { eventBox, expander, hbox, label, notebook, scene, window } from "themeshot";

const page = (tab) => ({ tab, content: label({ label: "Page" }) });

export default scene(
  window(
    { borderWidth: 5 },
    hbox(
      { spacing: 5 },
      expander({ label: "Focused", focused: true, borderWidth: 2 }),
      expander({ focused: true }),
      notebook({ focused: true }, page("One"), page("Two")),
      notebook({ focused: true, tabPos: "right", page: 1 }, page("One"), page("Two")),
      notebook({ focused: true }, page(eventBox({}, label({ label: "Boxed" })))),
    ),
  ),
);
