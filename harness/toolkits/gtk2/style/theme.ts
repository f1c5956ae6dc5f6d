import { remember } from "../../../base/cache/remember.ts";
import type { Diagnostic } from "../../../base/diagnostics/diagnostic.ts";
import { findFile } from "../../../base/files/search.ts";
import type { Declarations } from "../../../model/declarations.ts";
import type { LoadedTheme, ThemeContents } from "../../../model/shot.ts";
import type { Dialect } from "../rc/host.ts";
import { type Dropped, Loader, type LoadOptions } from "../rc/loader.ts";
import type { BindingEntry, PatternRule, Sheet } from "../rc/sheet.ts";
import { contentsOf } from "../record/contents.ts";
import { SheetDeclarations } from "../record/declarations.ts";
import type { Layer, Resolved } from "./cascade.ts";
import { defaultsStyle, overrideStyle, type StyleOverrides } from "./overrides.ts";
import { RecordingStyle, TypedValues } from "./recording-style.ts";
import { ResolvedStyle } from "./resolved-style.ts";
import { RuleIndex, type Subject } from "./rule-index.ts";
import { Settings } from "./settings.ts";
import type { NamedValues, Style } from "./style.ts";
import type { TypedValue } from "./value-spec.ts";

export type { StyleOverrides };

export interface StyleSubject extends Subject {
  readonly overrides?: StyleOverrides | undefined;
}

/** A theme with the other gtkrc layers around it, ready to style widgets. */
export class Theme implements LoadedTheme {
  readonly diagnostics: readonly Diagnostic[];
  /** What errors made GTK leave unread. */
  readonly dropped: readonly Dropped[];
  /** The gtkrc files that were read. */
  readonly sources: readonly string[];
  readonly dialect: Dialect;
  /** All that they declare, with origins. */
  readonly sheet: Sheet;
  /** GtkSettings. Reading them here records nothing. */
  readonly settings: NamedValues = new TypedValues((name) => this.setting(name).value);
  readonly #options: LoadOptions;
  readonly #imageFolders: readonly string[];
  readonly #settings: Settings;
  readonly #rules: RuleIndex;
  readonly #bySubject = new Map<string, ResolvedStyle>();
  readonly #byRules = new Map<string, ResolvedStyle>();
  #declarations: Declarations | undefined;

  constructor(options: LoadOptions) {
    const loader = new Loader(options);
    this.diagnostics = loader.diagnostics.all;
    this.dropped = loader.dropped;
    this.sources = [...loader.sources];
    this.dialect = loader.dialect;
    this.sheet = loader.sheet;
    this.#options = options;
    this.#imageFolders = loader.imageFolders([options.gtkrc ?? [], options.rc ?? []].flat());
    this.#settings = new Settings(this.sheet.settings);
    this.#rules = new RuleIndex(this.sheet.styleRules);
  }

  get declarations(): Declarations {
    this.#declarations ??= new SheetDeclarations(this.sheet, this.#options.gtkrc);
    return this.#declarations;
  }

  /** Its main file. */
  get gtkrc(): string | undefined {
    return this.#options.gtkrc;
  }

  /** A copy that shares nothing with it, so that its sheet may be changed. */
  readAgain(): Theme {
    return new Theme(this.#options);
  }

  contents(): ThemeContents | undefined {
    return contentsOf(this.sheet, this.diagnostics, this.#options);
  }

  get bindingSets(): ReadonlyMap<string, readonly BindingEntry[]> {
    return this.sheet.bindingSets;
  }

  get bindingRules(): readonly PatternRule[] {
    return this.sheet.bindingRules;
  }

  /** The stock icons that any style defines, sorted. */
  get stockIds(): string[] {
    return [...new Set(this.sheet.stockTables.flatMap((table) => [...table.keys()]))].sort();
  }

  /** A setting with the line that gave it. */
  setting(name: string): Resolved<TypedValue> {
    return this.#settings.get(name);
  }

  /** A fresh style, with a record of reads of its own. */
  style(subject: StyleSubject): Style {
    const { path, classPath, type, classes, overrides } = subject;
    const kind = `${type}\n${classes.signature}\n${overrides ? JSON.stringify(overrides) : ""}`;
    return new RecordingStyle(
      remember(this.#bySubject, `${path}\n${classPath}\n${kind}`, () => this.#resolve(subject, kind)),
    );
  }

  /** The path of an image in `pixmap_path` or beside the theme's or another top-level gtkrc. */
  findPixmap(name: string): string | undefined {
    return findFile(this.#options.files, this.#imageFolders, name);
  }

  /** Widgets of one `kind` that match the same rules share the result. */
  #resolve(subject: StyleSubject, kind: string): ResolvedStyle {
    const matches = this.#rules.ranked(subject);
    return remember(this.#byRules, `${matches.map(({ rule }) => rule.order)}\n${kind}`, () => {
      const layers = new Map<string, Layer>();
      for (const match of matches) {
        const style = this.sheet.styles.get(match.rule.target);
        if (style && !layers.has(style.name)) layers.set(style.name, { style, match });
      }
      const stack = [...layers.values()];
      const engine = stack.find(({ style }) => style.engine)?.style.engine?.name;
      const defaults = engine ? this.#options.engines(engine)?.defaults : undefined;
      if (defaults) stack.push({ style: defaultsStyle(defaults) });
      if (subject.overrides) stack.unshift({ style: overrideStyle(subject.overrides) });
      return new ResolvedStyle(stack, subject.classes.ancestry(subject.type), {
        settings: this.#settings,
        files: this.#options.files,
        dialect: this.dialect,
      });
    });
  }
}

/** Reads a theme. Faults in it are `diagnostics`; only a missing file or input past a limit throws. */
export function loadTheme(options: LoadOptions): Theme {
  return new Theme(options);
}
