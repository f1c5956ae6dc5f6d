import { remember } from "../../base/cache/remember.ts";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { Files } from "../../base/files/files.ts";
import { describeMismatch, listOf, mismatch, oneOf, withFields } from "../../base/shape.ts";
import type { LoadedScene } from "../../model/scene.ts";
import { DIRECTION, SCALE, TOLERANCE } from "../../model/shapes.ts";
import type { Host } from "../settings.ts";

/** Loads each scene once, and only when it is needed. */
export class SceneLoader {
  readonly #host: Host;
  readonly #scenes = new Map<string, Promise<LoadedScene>>();

  constructor(host: Host) {
    this.#host = host;
  }

  /** `files` notes what is read, if this call is the first. */
  get(file: string, files = new Files()): Promise<LoadedScene> {
    return remember(this.#scenes, file, () => this.#load(file, files));
  }

  async #load(file: string, files: Files): Promise<LoadedScene> {
    const scene = await this.#host.loadScene(file, files);
    const needs = listOf(oneOf(...this.#host.toolkits.map(({ part }) => part)));
    const wrong = mismatch(
      withFields({ needs, directions: listOf(DIRECTION), tolerance: TOLERANCE, scale: SCALE }),
      scene.options,
    );
    if (wrong) throw new InputError(describeMismatch(wrong, "the scene's options"), { file, line: 1, column: 1 });
    return scene;
  }
}
