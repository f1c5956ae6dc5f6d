import { hbox, hruler, scene, vbox, vruler, window } from "themeshot";

const SCALE = { lower: 0, upper: 200, position: 70, maxSize: 200 };
const across = (sensitive: boolean) => hruler({ ...SCALE, sensitive, widthRequest: 240, pack: { expand: false } });

export default scene(
  window(
    { borderWidth: 12 },
    hbox({ spacing: 10 }, vruler({ ...SCALE, heightRequest: 140 }), vbox({ spacing: 10 }, across(true), across(false))),
  ),
  { directions: ["ltr", "rtl"] },
);
