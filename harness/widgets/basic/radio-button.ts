import { CheckButton } from "./check-button.ts";

export class RadioButton extends CheckButton {
  protected override readonly indicator = { function: "option", detail: "radiobutton" } as const;

  /** A radio button starts out chosen, and stops being so when it joins a group, unless `active` follows. */
  override get active(): boolean {
    return !this.props.has("group");
  }

  protected override get wasActiveFirst(): boolean {
    return true;
  }
}
