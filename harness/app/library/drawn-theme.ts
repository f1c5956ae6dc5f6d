import { resolve } from "node:path";
import { writePicture } from "../../graphics/images/picture-file.ts";
import { Rasterizer } from "../../graphics/raster/rasterizer.ts";
import type { LoadedScene, Scene } from "../../model/scene.ts";
import type { Shot } from "../../model/shot.ts";
import { placeScene } from "../../toolkits/common/builder/place-scene.ts";
import { loadScene } from "../load-scene.ts";
import type { Picture, RenderOptions } from "./types.ts";

/** What the themes of all toolkits share: taking pictures. */
export abstract class DrawnTheme {
  #rasterizer: Rasterizer | undefined;

  async renderSvg(scene: Scene | string, options: RenderOptions = {}): Promise<Picture<string>> {
    const { svg, width, height, diagnostics } = await this.render(await this.load(scene), options);
    return { data: svg, width, height, diagnostics };
  }

  async renderPng(scene: Scene | string, options: RenderOptions = {}): Promise<Picture<Uint8Array>> {
    const picture = await this.renderSvg(scene, options);
    this.#rasterizer ??= new Rasterizer();
    const { data: svg, width, height } = picture;
    return { ...picture, data: writePicture(await this.#rasterizer.rasterize({ svg, width, height })) };
  }

  async close(): Promise<void> {
    const rasterizer = this.#rasterizer;
    this.#rasterizer = undefined;
    await rasterizer?.close();
  }

  protected load(scene: Scene | string): Promise<LoadedScene> {
    return typeof scene === "string" ? loadScene(scene) : placeScene(scene, resolve("scene"));
  }

  protected abstract render(scene: LoadedScene, options: RenderOptions): Promise<Shot>;
}
