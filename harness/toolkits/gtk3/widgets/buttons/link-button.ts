import { STATE } from "../../css/node.ts";
import { Button } from "../basic/button.ts";

export class LinkButton extends Button {
  protected override get usualRelief(): "none" {
    return "none";
  }

  /** Setting the address clears `visited`. */
  protected override get ownStates(): number {
    const { props } = this;
    const isVisited = props.flag("visited", false) && props.names.indexOf("visited") > props.names.indexOf("uri");
    return isVisited ? STATE.visited : STATE.link;
  }

  protected override updateNodes(): void {
    super.updateNodes();
    this.node.setClass("link");
  }
}
