import { type Diagnostic, InputError } from "../../base/diagnostics/diagnostic.ts";
import type { LoadedScene, Scene } from "../../model/scene.ts";
import { LONGHANDS } from "../../toolkits/gtk3/css/longhands.ts";
import { nodeAtPath } from "../../toolkits/gtk3/css/node-path.ts";
import { findNode } from "../../toolkits/gtk3/explain/subject.ts";
import type { Gtk3Renderer } from "../../toolkits/gtk3/render/renderer.ts";
import type { Gtk3Shot } from "../../toolkits/gtk3/render/types.ts";
import { CSS, type Gtk3Source } from "../../toolkits/gtk3/source.ts";
import type { CssTheme } from "../../toolkits/gtk3/theme/theme.ts";
import { DrawnTheme } from "./drawn-theme.ts";
import type { NodeStyle, RenderOptions, Theme } from "./types.ts";
import type { WatchedFiles } from "./watched-files.ts";

const USUAL_DPI = 96;
const SCALES: readonly number[] = [1, 2, 3, 4];

function onlyInGtk2(member: string): never {
  throw new InputError(`${member} is for GTK 2, and this theme is a style sheet for GTK 3; use styleOfNode`);
}

export class Gtk3Theme extends DrawnTheme implements Theme {
  readonly #renderer: Gtk3Renderer;
  readonly #source: Gtk3Source;
  readonly #files: WatchedFiles;
  #sheet: CssTheme;

  constructor(renderer: Gtk3Renderer, source: Gtk3Source, files: WatchedFiles) {
    super();
    this.#renderer = renderer;
    this.#source = source;
    this.#files = files;
    this.#sheet = renderer.load(source);
  }

  get diagnostics(): readonly Diagnostic[] {
    return this.#sheet.diagnostics;
  }

  readonly styleByPaths = (): never => onlyInGtk2("styleByPaths");
  readonly styleOf = async (): Promise<never> => onlyInGtk2("styleOf");
  readonly lookUpKey = (): never => onlyInGtk2("lookUpKey");
  readonly lookUpIcon = (): never => onlyInGtk2("lookUpIcon");
  readonly findPixmap = (): never => onlyInGtk2("findPixmap");

  async styleOfNode(selector: string, scene?: Scene | string): Promise<NodeStyle> {
    const shot = scene === undefined ? undefined : await this.render(await this.load(scene), {});
    const withId = shot?.window.descendants().find(({ id }) => id === selector);
    const node = withId?.node ?? (shot ? findNode(shot.window.node, selector) : nodeAtPath(selector));
    const { computed } = this.#sheet.styles({ scale: shot?.window.context.scale }).of(node);
    return Object.fromEntries(
      [...LONGHANDS.keys()].map((name) => {
        const { text, reads } = computed.get(name);
        return [name, { value: text, at: reads[0].origin?.at }];
      }),
    );
  }

  reload(): boolean {
    if (!this.#files.takeChanges()) return false;
    this.#renderer.forget();
    this.#sheet = this.#renderer.load(this.#source);
    return true;
  }

  protected async render(scene: LoadedScene, options: RenderOptions): Promise<Gtk3Shot> {
    if (!scene.builder && !scene.options.needs?.includes(CSS)) {
      throw new InputError('this theme is for GTK 3; make its scenes with the functions of "themeshot/gtk3"');
    }
    if ((options.dpi ?? USUAL_DPI) !== USUAL_DPI) throw new InputError('"dpi" is for GTK 2; in GTK 3, use "scale"');
    if (!SCALES.includes(options.scale ?? 1)) throw new InputError(`"scale" must be one of ${SCALES.join(", ")}`);
    return this.#renderer.render(this.#source, scene, options);
  }
}
