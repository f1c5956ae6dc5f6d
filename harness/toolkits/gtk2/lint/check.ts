import type { RuleName } from "../../../analysis/lint/catalog.ts";
import type { Diagnostic, Position } from "../../../base/diagnostics/diagnostic.ts";
import type { Budget } from "../../../base/files/budget.ts";
import type { Files } from "../../../base/files/files.ts";
import type { Bitmap } from "../../../graphics/images/bitmap.ts";
import type { Picture } from "../../../graphics/raster/sheet.ts";
import type { Scene } from "../../../model/scene.ts";
import type { IconTheme } from "../../common/icons/icon-theme.ts";
import type { Shot } from "../render/types.ts";
import type { Theme } from "../style/theme.ts";

/** A theme's files, read to their end whatever errors they have. */
export interface Source {
  readonly theme: Theme;
  readonly files: Files;
  readonly iconTheme: IconTheme | undefined;
  /** For work that the size of the files does not bound. */
  readonly budget: Budget;
}

/** Draws with the theme as GTK reads it. */
export interface Easel {
  render(scene: Scene): Promise<Shot>;
  rasterize(picture: Picture): Promise<Bitmap>;
}

export interface SceneShot extends Shot {
  /** The scene's name. */
  readonly scene: string;
}

export interface Finding extends Diagnostic {
  /** Of several findings of one rule at one place, only the one with the greatest is shown. */
  readonly gravity?: number;
}

export function finding(rule: RuleName, message: string, at: Position): Finding {
  return { rule, severity: "warning", message, at };
}
