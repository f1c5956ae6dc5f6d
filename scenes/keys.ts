import { entry, scene, textView, vbox, window } from "themeshot";

const EDITING = ["a", "b", "d", "e", "f", "h", "k", "u", "w", "y"].map((letter) => `<Control>${letter}`);
const KEYS = [...EDITING, "<Alt>b", "<Alt>f", "Home", "End", "BackSpace", "<Control>BackSpace"];

/** The keys that key themes most often rebind. */
export default scene(
  window(
    { borderWidth: 12 },
    vbox({ spacing: 6 }, entry({ id: "entry", text: "entry" }), textView({ id: "text", text: "text" })),
  ),
  { keys: { entry: KEYS, text: [...KEYS, "<Control>n", "<Control>p"] } },
);
