import { BLANK_TEXT } from "../../../model/parity.ts";
import type { JudgedState, StateSample } from "../../common/lint/lookalikes.ts";
import {
  button,
  checkButton,
  checkMenuItem,
  column,
  comboBoxText,
  entry,
  fromColumn,
  label,
  listBox,
  listBoxRow,
  menu,
  menuItem,
  notebook,
  radioButton,
  radioMenuItem,
  scale,
  scene,
  switchButton,
  textCell,
  toggleButton,
  toggleToolButton,
  toolbar,
  treeView,
  type WidgetNode,
  window,
} from "../scene/index.ts";

interface SampleProps {
  readonly focused?: boolean;
  readonly active?: boolean;
  readonly selected?: boolean;
  readonly state?: "disabled";
}

const STATE_PROPS: Readonly<Record<JudgedState, SampleProps>> = {
  focused: { focused: true },
  checked: { active: true },
  selected: { selected: true },
  disabled: { state: "disabled" },
};

const propsFor = (state?: JudgedState): SampleProps => (state ? STATE_PROPS[state] : {});

const TEXT = { label: "Sample" };
/** A window would give the focus to its only widget, which then selects something. */
const UNFOCUSED = { canFocus: false };
const ALL: readonly JudgedState[] = ["focused", "checked", "disabled"];

function inWindow(type: string, states: readonly JudgedState[], make: (props: SampleProps) => WidgetNode): StateSample {
  return { type, states, scene: (state) => scene(window({ borderWidth: 8 }, make(propsFor(state)))) };
}

function inMenu(type: string, states: readonly JudgedState[], make: typeof checkMenuItem): StateSample {
  return { type, states, scene: (state) => scene(menu({}, make({ ...TEXT, ...propsFor(state) }))) };
}

export const STATE_SAMPLES: readonly StateSample[] = [
  inWindow("GtkButton", ["focused", "disabled"], (props) => button({ ...TEXT, ...props })),
  inWindow("GtkToggleButton", ALL, (props) => toggleButton({ ...TEXT, ...props })),
  inWindow("GtkCheckButton", ALL, (props) => checkButton({ ...TEXT, ...props })),
  inWindow("GtkRadioButton", ALL, (props) => radioButton({ ...TEXT, ...props })),
  inWindow("GtkSwitch", ALL, switchButton),
  inWindow("GtkLabel", ["disabled"], (props) => label({ ...TEXT, ...props })),
  inWindow("GtkEntry", ["focused", "disabled"], (props) => entry({ text: TEXT.label, ...props })),
  inWindow("GtkComboBoxText", ["focused", "disabled"], (props) =>
    comboBoxText({ items: [TEXT.label], ...props, active: 0 }),
  ),
  inWindow("GtkScale", ["focused", "disabled"], (props) => scale({ value: 40, widthRequest: 100, ...props })),
  inWindow("GtkNotebook", ["focused"], (props) => notebook(props, { tab: TEXT.label, content: label(TEXT) })),
  inWindow("GtkToggleToolButton", ["checked"], (props) =>
    toolbar({ showArrow: false }, toggleToolButton({ ...TEXT, ...props })),
  ),
  inWindow("GtkEntry", ["selected"], ({ selected }) =>
    entry({ text: BLANK_TEXT, selection: [0, selected ? -1 : 0], ...UNFOCUSED }),
  ),
  inWindow("GtkListBoxRow", ["selected"], (props) => listBox({}, listBoxRow({ ...UNFOCUSED, ...props }, label(TEXT)))),
  inWindow("GtkTreeView", ["selected"], ({ selected = false }) =>
    treeView(
      { rows: [{ values: [TEXT.label], selected }], headersVisible: false, ...UNFOCUSED },
      column({}, textCell({ text: fromColumn(0) })),
    ),
  ),
  inMenu("GtkMenuItem", ["disabled"], menuItem),
  inMenu("GtkCheckMenuItem", ["checked"], checkMenuItem),
  inMenu("GtkRadioMenuItem", ["checked"], radioMenuItem),
];
