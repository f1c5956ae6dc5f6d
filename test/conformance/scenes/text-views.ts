import { hbox, scene, scrolledWindow, type TextViewProps, textView, vbox, window } from "themeshot";

const TEXT = "A first paragraph that is long enough to wrap.\n\nשלום עולם\n123\nThe last one";

const FREE: TextViewProps[] = [
  { focused: true },
  { justification: "center", leftMargin: 10, rightMargin: 4, borderWidth: 3, selection: [8, 52] },
  { justification: "right", pixelsAboveLines: 3, pixelsBelowLines: 1, state: "insensitive" },
  { text: "", focused: true, heightRequest: 24 },
  { text: "Overwrite", cursor: 2, overwrite: true, focused: true },
];

const WRAPPED: TextViewProps[] = [
  { wrapMode: "word", indent: 12, pixelsInsideWrap: 5, pixelsAboveLines: 2, selection: [4, 62], focused: true },
  { wrapMode: "char", indent: -12, leftMargin: 3, cursor: 25, focused: true },
  { wrapMode: "word-char", justification: "fill", rightMargin: 8, state: "prelight" },
];

const SCROLLED: TextViewProps[] = [{}, { wrapMode: "word" }, { text: "Fits" }];

export default scene(
  window(
    { borderWidth: 5 },
    hbox(
      { spacing: 6 },
      vbox({ spacing: 4 }, ...FREE.map((props) => textView({ text: TEXT, ...props }))),
      vbox({ spacing: 4 }, ...WRAPPED.map((props) => textView({ text: TEXT, widthRequest: 150, ...props }))),
      vbox(
        { spacing: 4 },
        ...SCROLLED.map((props) =>
          scrolledWindow(
            {
              widthRequest: 140,
              heightRequest: 90,
              hscrollbarPolicy: "automatic",
              vscrollbarPolicy: "automatic",
              pack: { expand: false },
            },
            textView({ text: TEXT, ...props }),
          ),
        ),
      ),
    ),
  ),
);
