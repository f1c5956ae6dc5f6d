import { chosenInGroup } from "../../../common/widgets/radio-group.ts";
import { CheckButton } from "./check-button.ts";

export class RadioButton extends CheckButton {
  protected override readonly indicator = { function: "option", detail: "radiobutton" } as const;

  /** A radio button starts out chosen, and stops being so when it joins a group. */
  override get active(): boolean {
    return chosenInGroup(this, 2) ?? !this.props.has("group");
  }
}
