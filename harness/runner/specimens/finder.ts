import { placeKey, placesUsedBy } from "../../analysis/coverage/used.ts";
import { FatalError } from "../../base/diagnostics/fatal.ts";
import type { FoundSpecimens } from "../../model/specimens.ts";
import type { Toolkit } from "../../model/toolkit.ts";
import type { SceneLoader } from "../plan/scene-loader.ts";
import type { PlannedShot } from "../plan/shots.ts";
import type { Renderers, RenderRequest } from "../take/renderers.ts";

export interface FindRequest extends Pick<RenderRequest, "theme" | "variant"> {
  readonly toolkit: Toolkit;
  readonly shots: readonly PlannedShot[];
  readonly loader: SceneLoader;
}

/** Renders a theme's scenes, and asks its toolkit for specimens of all that they leave unused. */
export async function findSpecimens(renderers: Renderers, request: FindRequest): Promise<FoundSpecimens> {
  const { toolkit, theme, variant, shots, loader } = request;
  const renderer = await renderers.of(toolkit);
  if (!renderer.findSpecimens) throw new Error(`${toolkit.name} has no specimens`);
  const inputs = new Set<string>();
  const used = new Set<string>();
  for (const {
    scene: { file },
    variant: { direction },
  } of shots) {
    try {
      const scene = await loader.get(file);
      const shot = await renderers.renderAhead({ toolkit, theme, scene, variant: { ...variant, direction } });
      for (const place of placesUsedBy(shot)) used.add(place);
      for (const input of shot.inputs) inputs.add(input);
    } catch (error) {
      // A scene that cannot be drawn uses nothing. Its own shot says what is wrong with it.
      if (error instanceof FatalError) throw error;
    }
  }
  const found = await renderer.findSpecimens(theme, variant, ({ at }) => used.has(placeKey(at)));
  return { sheets: found.sheets, inputs: [...inputs, ...found.inputs] };
}
