import { hbox, type ScaleProps, type Side, scale, scene, stateGrid, window } from "themeshot/gtk3";

const marksAt = (...sides: Side[]) =>
  sides.flatMap((position) => [0, 50, 100].map((value) => ({ value, position, label: value === 50 ? "Mid" : "" })));
const across = (props: ScaleProps) => scale({ value: 40, widthRequest: 120, ...props });
const down = (props: ScaleProps) => scale({ value: 40, orientation: "vertical", heightRequest: 100, ...props });

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid({
      Plain: across,
      Value: (state) => across({ drawValue: true, ...state }),
      "No origin": (state) => across({ hasOrigin: false, ...state }),
      "Fill level": (state) => across({ fillLevel: 70, ...state }),
      "Marks below": (state) => across({ marks: marksAt("bottom"), ...state }),
      "Marks above": (state) => across({ marks: marksAt("top"), ...state }),
      "Both marks": (state) => across({ marks: marksAt("top", "bottom"), ...state }),
      Vertical: (state) =>
        hbox({}, down(state), down({ marks: marksAt("left"), ...state }), down({ marks: marksAt("right"), ...state })),
    }),
  ),
);
