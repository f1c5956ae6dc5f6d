import type { WidgetFacts } from "../../paint/painted-widget.ts";
import type { Painter } from "../../paint/painter.ts";
import { Button } from "./button.ts";

export class ToggleButton extends Button {
  get active(): boolean {
    return this.props.flag("active", false);
  }

  get inconsistent(): boolean {
    return this.props.flag("inconsistent", false);
  }

  protected get drawsIndicator(): boolean {
    return this.props.flag("draw-indicator", this.isA("GtkCheckButton"));
  }

  override get facts(): WidgetFacts {
    return { ...super.facts, active: this.active, inconsistent: this.inconsistent };
  }

  override get depressed(): boolean {
    return !this.inconsistent && (this.held || this.active);
  }

  protected override get lit(): boolean {
    return this.hovered && (!this.held || this.drawsIndicator);
  }

  override finish(): void {
    super.finish();
    this.updateState();
  }

  protected override paintFace(painter: Painter): void {
    if (this.inconsistent) this.paintBevel(painter, this.state === "active" ? "normal" : this.state, "etched-in");
    else super.paintFace(painter);
  }
}
