import { InputError } from "../../base/diagnostics/diagnostic.ts";
import type { ImageStore } from "../../graphics/images/store.ts";
import type { LoadedScene } from "../../model/scene.ts";

/**
 * Some image formats decode asynchronously, so a scene that met one is rendered again once it is ready. An `InputError`
 * that has no place gets the scene's.
 */
export async function renderSettled<Shot>(
  scene: Pick<LoadedScene, "file">,
  images: ImageStore,
  render: () => Shot,
): Promise<Shot> {
  try {
    let shot: Shot;
    do shot = render();
    while (await images.settle());
    return shot;
  } catch (error) {
    if (!(error instanceof InputError) || error.at) throw error;
    throw new InputError(error.message, { file: scene.file, line: 1, column: 1 });
  }
}
