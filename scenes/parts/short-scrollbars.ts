import { alignment, hbox, hscrollbar, scene, vscrollbar, type WidgetNode, window } from "themeshot";

/** The height of one line of text, as beside a chat's input field. There is then no room for the slider. */
const ONE_LINE = 17;

const unstretched = (child: WidgetNode) => alignment({ xscale: 0, yscale: 0 }, child);

export default scene(
  window(
    { borderWidth: 12 },
    hbox(
      { spacing: 12 },
      ...[ONE_LINE, 2 * ONE_LINE].flatMap((length) => [
        unstretched(vscrollbar({ value: 30, heightRequest: length })),
        unstretched(hscrollbar({ value: 30, widthRequest: length })),
      ]),
    ),
  ),
);
