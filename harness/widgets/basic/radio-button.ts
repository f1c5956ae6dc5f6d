import { CheckButton } from "./check-button.ts";

export class RadioButton extends CheckButton {
  protected override readonly indicator = { function: "option", detail: "radiobutton" } as const;

  /** GtkBuilder sets `group` last, and joining a group unchooses a button: `active` itself has no say. */
  override get active(): boolean {
    return !this.props.has("group");
  }
}
