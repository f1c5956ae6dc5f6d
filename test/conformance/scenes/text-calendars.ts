import { calendar, hbox, hruler, scene, vbox, vruler, window } from "themeshot";

export default scene(
  window(
    { borderWidth: 5 },
    vbox(
      { spacing: 4 },
      hbox(
        { spacing: 4 },
        calendar({ date: "2024-02-29", markedDays: [3, 29] }),
        calendar({ date: "2020-12-31", showWeekNumbers: true, focused: true }),
        calendar({ date: "2022-01-01", showWeekNumbers: true, showDayNames: false, state: "insensitive" }),
        vruler({ lower: -20, upper: 180, position: 50, maxSize: 200, pack: { expand: false } }),
      ),
      hbox(
        { spacing: 4 },
        calendar({ date: "1999-09-09", noMonthChange: true, state: "prelight" }),
        calendar({ date: "2015-02-01", showHeading: false }),
        calendar({ date: "2015-05-12", widthRequest: 301 }),
        vruler({ lower: 400, upper: 0, position: 100, metric: "inches", pack: { expand: false } }),
      ),
      hruler({ upper: 500, position: 120, maxSize: 500 }),
      hruler({ lower: -100, upper: 300, metric: "centimeters", heightRequest: 27, state: "insensitive" }),
      hruler(),
    ),
  ),
);
