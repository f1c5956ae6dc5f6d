import type { Dice } from "./dice.ts";
import { color, font, plainColor, property, SCHEME_NAMES, STATES, smallInt } from "./values.ts";

export const IMAGES = ["a.png", "b.png", "c.png", "d.png", "sub/e.png", "sub/a.png"];
export const KEYS = ["<Control>a", "<Control>k", "<Alt>f", "Home", "<Shift>F5", "<Control><Shift>Left", "<Super>x"];

const STOCK_IDS = ["gtk-go-back", "gtk-open", "my-icon"];
const PRIORITIES = ["lowest", "gtk", "application", "theme", "rc", "highest"];
const PATTERNS = {
  widget: `* main* *.ok *ok* main.*.GtkLabel *.Gtk?Box.* *Button* *.row.* *.search main ma?n.* *.*.*.* *GtkLabel
    main.GtkVBox *.GtkImage *Menu*`,
  widget_class: `* *<GtkButton> *<GtkButton>* *.<GtkButton>.<GtkLabel> *<GtkBox>*<GtkMisc> <GtkWindow>* *.GtkEntry
    <GtkBin>.<GtkBox>.<GtkEntry> <GtkWindow><GtkVBox>* *<GtkMenuBar>.<GtkMenuItem> *<GtkEditable> *Box.<GtkButton>
    GtkWindow.*.<GtkToggleButton>* *<Unknown>* *.Gtk*Button.* *<GtkContainer>.*<GtkImage> *<GtkButton>. *<GtkBin>?*
    GtkWindow<GtkBox>* *<GtkButton *.<GtkWidget>.<GtkWidget>.<GtkWidget>.<GtkWidget> *GtkHBox* .<GtkWindow>`,
  class: `* GtkWidget GtkWidget GtkButton GtkLabel GtkEntry GtkEntry GtkContainer Gtk*Button GObject GtkObject GtkMisc
    Gtk?Box GtkMenuItem GtkEditable <GtkButton> *Bin GtkImage gtkbutton`,
};
const SPELLINGS = [...KEYS, "<ctrl>a", "<Primary>K", "<Mod1>f", "<ctl><shft>Left", "<release>Home", "<Fn>Home"];
const SIGNALS = [
  '"move-cursor" (words, 1, 0)',
  '"move_cursor" (GTK_MOVEMENT_BUFFER_ENDS, -1, 1)',
  '"move-cursor" ("paragraph-ends", 2.5, 0)',
  '"move-cursor" (1, 1)',
  '"delete-from-cursor" (word-ends, -1)',
  '"delete-from-cursor" (no-such-unit, 1)',
  '"insert-at-cursor" ("hello")',
  '"insert-at-cursor" (text)',
  '"toggle-overwrite" ()',
  '"copy-clipboard" ()',
  '"no-such-signal" ()',
  '"changed" ()',
];

/** Writes single statements, and knows what the ones so far have declared. */
export class Writer {
  readonly #dice: Dice;
  readonly #prefix: string;
  readonly #styles: string[];
  readonly #sets: string[] = [];

  /** `prefix` starts the names of new styles, and `known` ones exist already. */
  constructor(dice: Dice, prefix: string, known: readonly string[]) {
    this.#dice = dice;
    this.#prefix = prefix;
    this.#styles = [...known];
  }

  get styles(): readonly string[] {
    return this.#styles;
  }

  scheme(names: readonly string[]): string {
    const dice = this.#dice;
    const entries = names.map((name) => `${name}:${dice.pick(["", " "])}${plainColor(dice)}`);
    return `gtk-color-scheme = "${entries.join(dice.pick(["\\n", "\n", ";"]))}"`;
  }

  /** In a file that may have an error, `fragile` keeps engines out of styles that are declared twice: GTK would crash. */
  statement(fragile: boolean): string {
    const dice = this.#dice;
    const roll = dice.below(100);
    if (roll < 32 || this.#styles.length === 0) return this.#style(fragile);
    if (roll < 72) return this.#attach("style", this.#styles);
    if (roll < 80 || this.#sets.length === 0) return this.#bindingSet();
    if (roll < 92) return this.#attach("binding", this.#sets);
    return dice.pick([
      this.scheme(dice.some(1, 2, () => dice.pick([...SCHEME_NAMES, " accent"]))),
      `gtk${dice.pick(["-font-name", "_font_name"])} = ${font(dice)}`,
      `gtk-icon-sizes = "gtk-menu=${dice.pick(["12,12", "20,20:gtk-button=16,16"])}"`,
      `gtk-button-images = ${dice.pick(["0", "1", "FALSE"])}`,
      'pixmap_path "/no/such/folder"',
      'im_module_file "none" module_path "none"',
      "some-other-setting = { 1, two }",
      '/* style "x" { */ # class "GtkWidget"',
    ]);
  }

  #attach(kind: string, targets: readonly string[]): string {
    const dice = this.#dice;
    const [type, patterns] = dice.pick(Object.entries(PATTERNS));
    const pattern =
      kind === "binding" && dice.chance(0.6) ? dice.pick(["*", "*Entry", "*search"]) : dice.pick(patterns.split(/\s+/));
    const priority = dice.chance(0.35) ? ` : ${dice.pick(PRIORITIES)}` : "";
    return `${type} "${pattern}" ${kind}${priority} "${dice.pick(targets)}"`;
  }

  #style(fragile: boolean): string {
    const dice = this.#dice;
    const again = this.#styles.length > 0 && dice.chance(0.35);
    const name = again ? dice.pick(this.#styles) : `${this.#prefix}${this.#styles.length}`;
    // A style that is its own parent makes GTK read freed memory.
    const parents = [...this.#styles.filter((other) => other !== name), "absent"];
    const parent = dice.chance(0.4) ? ` = "${dice.pick(parents)}"` : "";
    this.#styles.push(name);
    return `style "${name}"${parent} {\n${dice.some(0, 9, () => `  ${this.#styleLine(!(again && fragile))}\n`).join("")}}`;
  }

  #styleLine(withEngines: boolean): string {
    const dice = this.#dice;
    const roll = dice.below(100);
    if (roll < 30) return `${dice.pick(["fg", "bg", "text", "base"])}[${dice.pick(STATES)}] = ${color(dice)}`;
    if (roll < 58) return property(dice);
    if (roll < 66) return `${dice.pick(["x", "y"])}thickness = ${smallInt(dice)}`;
    if (roll < 73) return `${dice.pick(["font_name", "font_name", "font_name", "font", "fontset"])} = ${font(dice)}`;
    if (roll < 80) return `color["${dice.pick(SCHEME_NAMES)}"] = ${color(dice)}`;
    if (roll < 83)
      return `bg_pixmap[${dice.pick(STATES)}] = "${dice.pick(["<none>", "<parent>", "a.png", "gone.png"])}"`;
    if (roll < 93 || !withEngines)
      return `stock["${dice.pick(STOCK_IDS)}"] = { ${dice.some(1, 4, () => this.#source()).join(", ")} }`;
    return dice.pick([
      'engine "" {}',
      'engine "adwaita" { anything = { 1 } }',
      'engine "no-such-engine" { block { 08 "}" } }',
      `engine "pixmap" { image { function = BOX file = "${dice.pick(IMAGES)}" border = { 1, 1, 1, 1 } } }`,
    ]);
  }

  #source(): string {
    const dice = this.#dice;
    const fields = [["LTR", "RTL"], STATES, ['"gtk-menu"', '"gtk-button"', '"gtk-dialog"', '"no-such-size"']];
    const stated = fields.slice(0, dice.below(4)).map((choices) => `, ${dice.chance(0.5) ? "*" : dice.pick(choices)}`);
    return `{ "${dice.pick([...IMAGES, "e.png", "gone.png"])}"${stated.join("")} }`;
  }

  #bindingSet(): string {
    const dice = this.#dice;
    const name = `keys${dice.below(4)}`;
    const entry = (): string =>
      dice.chance(0.2)
        ? `  unbind "${dice.pick(SPELLINGS)}"\n`
        : `  bind "${dice.pick(SPELLINGS)}" { ${dice.some(0, 2, () => dice.pick(SIGNALS)).join(" ")} }\n`;
    this.#sets.push(name);
    return `binding "${name}" {\n${dice.some(1, 5, entry).join("")}}`;
  }
}
