import { hscale, type ScaleProps, scene, stateGrid, vscale, window } from "themeshot";

const marks = [{ value: 0, label: "Low" }, { value: 50 }, { value: 100, label: "High" }];
const across = (props: ScaleProps) => hscale({ value: 40, drawValue: false, widthRequest: 110, ...props });
const down = (props: ScaleProps) => vscale({ value: 40, drawValue: false, heightRequest: 100, ...props });

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid({
      Plain: across,
      Value: (state) => across({ drawValue: true, ...state }),
      Marks: (state) => across({ marks, ...state }),
      "Fill level": (state) => across({ value: 20, fillLevel: 70, ...state }),
      Inverted: (state) => across({ inverted: true, ...state }),
      Upright: down,
      "Upright, inverted": (state) => down({ inverted: true, marks, ...state }),
    }),
  ),
  { directions: ["ltr", "rtl"] },
);
