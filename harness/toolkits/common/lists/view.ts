import type { Report } from "../../../base/diagnostics/diagnostic.ts";
import type { ClassTree } from "../widgets/class-tree.ts";
import type { SceneObjects, SceneWidget } from "../widgets/objects.ts";

/** What models and cells need of the widget that shows them. */
export interface ListView extends SceneWidget {
  readonly isRtl: boolean;
  readonly context: {
    readonly objects: SceneWidget["context"]["objects"] & Pick<SceneObjects<SceneWidget>, "countCell">;
    readonly classes: Pick<ClassTree, "has" | "isA" | "ancestry">;
    readonly report: Report;
  };
}
