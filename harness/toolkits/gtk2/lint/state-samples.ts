import type { JudgedState, StateSample } from "../../common/lint/lookalikes.ts";
import {
  button,
  checkButton,
  checkMenuItem,
  comboBoxText,
  entry,
  hscale,
  label,
  menu,
  menuItem,
  notebook,
  radioButton,
  radioMenuItem,
  scene,
  toggleButton,
  toggleToolButton,
  toolbar,
  type WidgetNode,
  window,
} from "../scene/index.ts";

const STATE_PROPS: Partial<Record<JudgedState, SampleProps>> = {
  focused: { focused: true },
  checked: { active: true },
  disabled: { sensitive: false },
};

interface SampleProps {
  readonly focused?: boolean;
  readonly active?: boolean;
  readonly sensitive?: boolean;
}

const propsFor = (state?: JudgedState): SampleProps => (state && STATE_PROPS[state]) ?? {};

const TEXT = { label: "Sample" };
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
  inWindow("GtkLabel", ["disabled"], (props) => label({ ...TEXT, ...props })),
  inWindow("GtkEntry", ["focused", "disabled"], (props) => entry({ text: TEXT.label, ...props })),
  inWindow("GtkComboBox", ["focused", "disabled"], (props) =>
    comboBoxText({ items: [TEXT.label], ...props, active: 0 }),
  ),
  inWindow("GtkHScale", ["focused", "disabled"], (props) => hscale({ value: 40, widthRequest: 100, ...props })),
  inWindow("GtkNotebook", ["focused"], (props) => notebook(props, { tab: TEXT.label, content: label(TEXT) })),
  inWindow("GtkToggleToolButton", ["checked"], (props) =>
    toolbar({ showArrow: false }, toggleToolButton({ ...TEXT, ...props })),
  ),
  inMenu("GtkMenuItem", ["disabled"], menuItem),
  inMenu("GtkCheckMenuItem", ["checked"], checkMenuItem),
  inMenu("GtkRadioMenuItem", ["checked"], radioMenuItem),
];
