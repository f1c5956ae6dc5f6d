import type { Diagnostic } from "../../base/diagnostics/diagnostic.ts";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import type { LoadedScene, Scene } from "../../model/scene.ts";
import { requireAccelerator } from "../../toolkits/common/keys/accelerator.ts";
import { lookUpKey, settlingCandidate } from "../../toolkits/gtk2/bindings/lookup.ts";
import { asTyped } from "../../toolkits/gtk2/bindings/sets.ts";
import { rankSources } from "../../toolkits/gtk2/icons/choose.ts";
import { IconSizes } from "../../toolkits/gtk2/icons/sizes.ts";
import type { Gtk2Renderer } from "../../toolkits/gtk2/render/renderer.ts";
import type { Gtk2Shot } from "../../toolkits/gtk2/render/types.ts";
import type { Gtk2Source } from "../../toolkits/gtk2/source.ts";
import { Classes } from "../../toolkits/gtk2/style/classes.ts";
import { describeStyle } from "../../toolkits/gtk2/style/describe.ts";
import type { Subject } from "../../toolkits/gtk2/style/rule-index.ts";
import type { Style } from "../../toolkits/gtk2/style/style.ts";
import type { Theme as Cascade } from "../../toolkits/gtk2/style/theme.ts";
import { DrawnTheme } from "./drawn-theme.ts";
import type { IconChoice, IconRequest, KeyBinding, RenderOptions, Theme, WidgetPaths, WidgetStyle } from "./types.ts";
import type { WatchedFiles } from "./watched-files.ts";

const CHOOSE_GTK3 = 'open the theme with the option toolkit: "gtk3"';

function subjectOf({ classPath, path = classPath, classes: declared }: WidgetPaths): Subject {
  const classes = new Classes(declared);
  const type = classPath.slice(classPath.lastIndexOf(".") + 1);
  if (!classes.has(type)) throw new InputError(`unknown class ${type}; give its parent in "classes"`);
  return { path, classPath, type, classes };
}

function plainStyle(resolved: Style): WidgetStyle {
  const { style, properties } = describeStyle(resolved);
  const { engineType: _, ...values } = style;
  return { ...values, engine: resolved.engine, properties } as WidgetStyle;
}

export class Gtk2Theme extends DrawnTheme implements Theme {
  readonly #renderer: Gtk2Renderer;
  readonly #source: Gtk2Source;
  readonly #locale: string | undefined;
  readonly #files: WatchedFiles;
  #cascade: Cascade;

  constructor(renderer: Gtk2Renderer, source: Gtk2Source, locale: string | undefined, files: WatchedFiles) {
    super();
    this.#renderer = renderer;
    this.#source = source;
    this.#locale = locale;
    this.#files = files;
    this.#cascade = renderer.load(source, { locale });
  }

  get diagnostics(): readonly Diagnostic[] {
    return this.#cascade.diagnostics;
  }

  styleByPaths(widget: WidgetPaths): WidgetStyle {
    return plainStyle(this.#cascade.style(subjectOf(widget)));
  }

  async styleOf(scene: Scene | string, id: string): Promise<WidgetStyle> {
    const widget = (await this.render(await this.load(scene), {})).widgets.find((candidate) => candidate.id === id);
    if (!widget) throw new InputError(`no widget in the scene has the id "${id}"`);
    return plainStyle(widget.style);
  }

  lookUpKey(widget: WidgetPaths, key: string): KeyBinding {
    const result = lookUpKey(this.#cascade, { ...subjectOf(widget), hasFocus: true }, asTyped(requireAccelerator(key)));
    const settling = settlingCandidate(result);
    return { signals: result.signals, set: settling?.set, at: settling?.binding.origin?.at };
  }

  lookUpIcon(widget: WidgetPaths, stockId: string, request: IconRequest = {}): IconChoice | undefined {
    const { direction = "ltr", state = "normal", size = "gtk-button" } = request;
    const sources = this.#cascade.style(subjectOf(widget)).stock(stockId)?.value ?? [];
    const chosen = rankSources(sources, { direction, state, size }, new IconSizes()).find(({ mismatch }) => !mismatch);
    return chosen && { file: chosen.source.file, iconName: chosen.source.iconName, at: chosen.source.origin.at };
  }

  findPixmap(name: string): string | undefined {
    return this.#cascade.findPixmap(name);
  }

  reload(): boolean {
    if (!this.#files.takeChanges()) return false;
    this.#renderer.forget();
    this.#cascade = this.#renderer.load(this.#source, { locale: this.#locale });
    return true;
  }

  async styleOfNode(): Promise<never> {
    throw new InputError(`only GTK 3 has nodes; ${CHOOSE_GTK3}`);
  }

  protected async render(scene: LoadedScene, options: RenderOptions): Promise<Gtk2Shot> {
    if (scene.options.needs?.includes("css")) throw new InputError(`this is a scene for GTK 3; ${CHOOSE_GTK3}`);
    return this.#renderer.render(this.#source, scene, { ...options, locale: this.#locale });
  }
}
