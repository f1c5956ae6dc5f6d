import { calendar, scene, stateGrid, window } from "themeshot";

export default scene(
  window(
    { borderWidth: 12 },
    stateGrid(
      { Calendar: (state) => calendar({ markedDays: [3, 22], showWeekNumbers: true, ...state }) },
      { states: ["normal", "focused", "insensitive"] },
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
