import { hbox, menuItem, optionMenu, scene, separatorMenuItem, vbox, window } from "themeshot";

const choices = () => [menuItem({ label: "One" }), menuItem({ label: "The longest" })];

export default scene(
  window(
    {},
    vbox(
      {},
      hbox({}, optionMenu({}, ...choices()), optionMenu({ focused: true, borderWidth: 3 }, ...choices())),
      hbox({}, optionMenu({ state: "prelight" }, ...choices()), optionMenu({ state: "active" }, ...choices())),
      hbox({}, optionMenu({ state: "insensitive" }, ...choices()), optionMenu()),
      optionMenu({}, separatorMenuItem(), menuItem({ label: "Off", sensitive: false, accelerator: "F2" })),
      hbox({}, optionMenu({ widthRequest: 21, heightRequest: 11, pack: { expand: false } }, ...choices())),
    ),
  ),
);
