import { hbox, hscale, type ScaleMark, type ScaleProps, type Side, scene, vbox, vscale, window } from "themeshot";

function cases(near: Side, far: Side): ScaleProps[] {
  const marks: ScaleMark[] = [
    { value: 100, label: "<b>Most</b>", position: far },
    { value: 0, label: "Least", position: far },
    { value: 8, label: "Crowded", position: far },
    { value: 50, position: near },
    { value: 75, label: "¾", position: near },
  ];
  return [
    ...(["left", "right", "top", "bottom"] as const).map((valuePos) => ({ value: 37.25, valuePos })),
    { value: 100, digits: 3, valuePos: near },
    { lower: -20, upper: 5, value: -2.5, digits: 0, inverted: true },
    { value: 30, drawValue: false, fillLevel: 70 },
    { value: 30, drawValue: false, state: "prelight" },
    { value: 30, drawValue: false, state: "active" },
    { value: 30, drawValue: false, canFocus: false },
    { value: 30, state: "insensitive", marks },
    { value: 60, drawValue: false, inverted: true, marks },
    { value: 60, valuePos: far, marks: [{ value: 20, position: near === "top" ? "left" : "top", label: "Odd" }] },
    { value: 60, valuePos: near, widthRequest: 27, heightRequest: 27 },
    { value: 60, valuePos: far, widthRequest: 9, heightRequest: 9 },
  ];
}

const across = vbox({ spacing: 2 }, ...cases("top", "bottom").map(hscale), hscale({ value: 5, focused: true }));
const down = hbox({ spacing: 2 }, ...cases("left", "right").map(vscale));

export default scene(window({ borderWidth: 5 }, hbox({ spacing: 4 }, across, down)));
