import type { EngineOption, OptionReader } from "../../rc/engine-syntax.ts";
import { assignedOption, flagOption, intOption } from "../../rc/options.ts";
import { formatList, readList, SLOTS, type Slot } from "../pixmap/slots.ts";
import type { Role } from "./qtrc.ts";

/** The engine's names for Qt's colours. In KDE, the "window" is the area that shows text. */
export const COLOR_ROLES = {
  background: "background",
  button: "button",
  selected: "highlight",
  window: "base",
  foreground: "foreground",
  text_selected: "highlighted-text",
  mid: "mid",
} as const satisfies Record<string, Role>;

type ColorName = keyof typeof COLOR_ROLES;

function readQuoted<T extends string>(reader: OptionReader, allowed: readonly T[], others = ""): T {
  const token = reader.next();
  const found = allowed.find((text) => token.kind === "string" && token.text === text);
  return found ?? reader.fail(token, `${others}one of ${allowed.map((text) => `"${text}"`).join(", ")}`);
}

/** A gtkrc has no negative numbers, so those are written as strings. */
function readSigned(reader: OptionReader): number {
  const token = reader.next();
  if (token.kind === "int") return token.number;
  if (token.kind === "string" && /^[-+]?\d{1,9}$/.test(token.text)) return Number(token.text);
  return reader.fail(token, 'a whole number, in quotes if it is negative: "-25"');
}

function listOption(name: string, count: number): EngineOption<number[]> {
  return assignedOption(name, (reader) => readList(reader, count, () => readSigned(reader)), formatList);
}

interface TintOptions {
  readonly color: EngineOption<ColorName>;
  readonly shift: EngineOption<number>;
}

function tintOptions({ file }: Slot): TintOptions {
  const names = Object.keys(COLOR_ROLES) as ColorName[];
  return {
    color: assignedOption(`${file.name}_color`, (reader) => readQuoted(reader, names), JSON.stringify),
    shift: assignedOption(`${file.name}_color_mod`, readSigned),
  };
}

export const TINTS: ReadonlyMap<Slot, TintOptions> = new Map(
  Object.values(SLOTS).map((slot) => [slot, tintOptions(slot)]),
);

export const STRETCH = assignedOption<"TRUE" | "FALSE" | "width" | "height">(
  "stretch",
  (reader) =>
    reader.peek().kind === "word"
      ? reader.word(["TRUE", "FALSE"])
      : readQuoted(reader, ["width", "height"], "TRUE, FALSE or "),
  (value) => (value === "TRUE" || value === "FALSE" ? value : `"${value}"`),
);

export const OVERLAY_MIN_SIZE = listOption("overlay_min_size", 2);

/** What an `image` block takes beyond the pixmap engine's statements. */
export const IMAGE_FIELDS: readonly EngineOption<unknown>[] = [
  ...[...TINTS.values()].flatMap(({ color, shift }) => [color, shift]),
  STRETCH,
  OVERLAY_MIN_SIZE,
];

export const THICKNESSES: readonly EngineOption<number>[] = (["xthickness", "ythickness"] as const).map((name) => ({
  ...intOption(name),
  sets: name,
}));

function global<T>(option: EngineOption<T>): EngineOption<T> {
  return { ...option, global: true };
}

/** These hold for every widget, whichever style they stand in. */
export const SETTINGS = {
  buttonX: global(assignedOption("button_x_offset", readSigned)),
  buttonY: global(assignedOption("button_y_offset", readSigned)),
  toolButtonX: global(assignedOption("tb_button_x_offset", readSigned)),
  toolButtonY: global(assignedOption("tb_button_y_offset", readSigned)),
  buttonFocus: global(listOption("button_focus_mod", 4)),
  comboFocus: global(listOption("combo_focus_mod", 4)),
  checkFocus: global(listOption("radio_check_focus_mod", 4)),
  noCheckHighlight: global(flagOption("no_radio_check_highlight")),
  selectedMenuItem: global(flagOption("use_selected_for_menu_item")),
  selectedMenu: global(flagOption("use_selected_for_menu")),
} as const;
