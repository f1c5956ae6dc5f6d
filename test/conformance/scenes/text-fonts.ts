import { hbox, label, scene, vbox, window } from "themeshot";

const FONTS = [
  ...["Sans 7", "Sans 8", "Sans 9", "Sans 10.5", "Sans 13px", "Sans 24", "Sans Bold 10", "Sans Italic 11"],
  ...[
    "Sans Ultra-Light 12",
    "Sans Semi-Bold 9",
    "Sans Condensed 10",
    "Sans Small-Caps 11",
    "Serif 10",
    "Times Bold Italic 12",
  ],
  ...[
    "Monospace 9",
    "Courier Oblique 10",
    "Cantarell 11",
    "Nothing,DejaVu Serif Condensed Bold 10",
    "DejaVu Math TeX Gyre 10",
  ],
];

const MARKUP = [
  "<u>single</u> <span underline='double'>double</span> <span underline='low'>low, gjy</span> <s>struck</s>",
  "<span underline='error' underline_color='red'>mispelt</span> <span underline='error'>wurd</span>",
  "<big>big <big>bigger</big></big> <small>small</small> <span size='xx-large'>xx</span> <span size='80%'>80%</span>",
  "x<sup>2</sup> + H<sub>2</sub>O <span rise='4000'>up</span> <span rise='-3pt'>down</span>",
  "<span color='#c00' background='yellow'>red on yellow</span> <span letter_spacing='3072'>spaced office</span>",
  "<u>a <b>joined</b> <big>rule</big></u> <span strikethrough='true' strikethrough_color='blue'>a <tt>b</tt></span>",
  "tab\tstops\tat\teight",
  "Привет Ελλάδα ქართული Հայերեն → ✓ ℵ 😀",
  "שלום עולם (abc 123) שָׁלוֹם",
  "مرحبا بالعالم abc ١٢٣",
  "abc שלום def\nעולם\n123",
  "日本語 한국 🦄 <big><big>漢</big></big> <small>字</small>",
  "e\u0301 n\u0303 Vie\u0323\u0302t &amp; &lt;&#x263a;&gt;",
];

export default scene(
  window(
    { borderWidth: 5 },
    hbox(
      { spacing: 8 },
      vbox(
        {},
        ...FONTS.map((font) => label({ markup: `<span font='${font}'>AVATAR office Type 0123</span>`, xalign: 0 })),
      ),
      vbox(
        {},
        ...MARKUP.map((markup) => label({ markup, xalign: 0 })),
        label({ markup: "Select <span color='red'>some</span> text", selection: [3, 9] }),
      ),
    ),
  ),
);
