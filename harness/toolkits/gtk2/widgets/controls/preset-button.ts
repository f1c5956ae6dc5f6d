import { Button } from "../basic/button.ts";
import type { Widget } from "../widget.ts";

/** A button that brings its own content. A `label` or an `image` replaces it, as in GTK. */
export abstract class PresetButton extends Button {
  protected abstract buildContent(): Widget;

  override finish(): void {
    super.finish();
    if (!this.child) this.setChild(this.buildContent());
  }
}
