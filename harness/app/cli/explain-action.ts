import { formatExplanation } from "../../analysis/explain/text.ts";
import { type Diagnostic, InputError } from "../../base/diagnostics/diagnostic.ts";
import { formatDiagnostic } from "../../base/diagnostics/format.ts";
import type { Direction } from "../../base/geometry/direction.ts";
import type { LoadedScene } from "../../model/scene.ts";
import type { State } from "../../model/state.ts";
import { hasPart } from "../../model/theme-source.ts";
import { type Toolkits, toolkitFor } from "../../model/toolkit.ts";
import { explain, type Question } from "../../toolkits/gtk2/explain/explain.ts";
import { findWidget, type Paths, subjectAt } from "../../toolkits/gtk2/explain/subject.ts";
import { IconSizes } from "../../toolkits/gtk2/icons/sizes.ts";
import { openTheme } from "../../toolkits/gtk2/render/open-theme.ts";
import { filesFor, gtk2Source } from "../../toolkits/gtk2/source.ts";
import { Classes } from "../../toolkits/gtk2/style/classes.ts";
import type { Theme } from "../../toolkits/gtk2/style/theme.ts";
import { gtk2 } from "../../toolkits/gtk2/toolkit.ts";
import { gtk3 } from "../../toolkits/gtk3/toolkit.ts";
import { xresources } from "../../toolkits/xresources/toolkit.ts";
import { TOOLKITS } from "../toolkits.ts";
import { EXIT } from "./exit.ts";
import type { Answer } from "./explain-node.ts";
import { findScene } from "./named-scene.ts";
import { type ChosenTheme, chooseTheme, type ThemeFlags } from "./one-theme.ts";

export interface ExplainFlags extends ThemeFlags, Paths {
  readonly locale?: string;
  readonly widget?: string;
  readonly node?: string;
  readonly backdrop?: boolean;
  readonly root?: string;
  readonly declare?: string[];
  readonly value?: string[];
  readonly key?: string[];
  readonly stock?: string[];
  readonly size: string;
  readonly state?: State;
  readonly rtl?: boolean;
  readonly all?: boolean;
  readonly json?: boolean;
}

/** The widget to explain, in its theme. */
interface Target extends Pick<Question, "subject" | "drawnWith"> {
  readonly theme: Theme;
  readonly diagnostics: readonly Diagnostic[];
  readonly sizes: IconSizes;
  readonly direction: Direction;
  readonly state: State;
}

function declaredClasses(declarations: readonly string[] = []): Record<string, string> {
  const pairs = declarations.map((text) => {
    const [, name, parent] = /^([^=]+)=([^=]+)$/.exec(text) ?? [];
    if (name && parent) return [name, parent];
    throw new InputError(`--declare is "${text}", but must be CLASS=PARENT, such as GimpDock=GtkVBox`);
  });
  return Object.fromEntries(pairs);
}

/** A key or an icon can be asked about without naming a widget. */
function withUsualWidget(flags: ExplainFlags): Paths {
  if (flags.path ?? flags.classPath ?? flags.type) return flags;
  return { type: flags.key ? "GtkEntry" : flags.stock && "GtkImage" };
}

function targetAtPaths({ source, setup }: ChosenTheme, flags: ExplainFlags): Target {
  const subject = subjectAt(withUsualWidget(flags), new Classes(declaredClasses(flags.declare)));
  const gtk = gtk2Source(source);
  const { theme } = openTheme(gtk, filesFor(gtk, setup), { locale: flags.locale });
  return {
    theme,
    subject: { ...subject, hasFocus: true },
    diagnostics: theme.diagnostics,
    sizes: new IconSizes(),
    direction: flags.rtl ? "rtl" : "ltr",
    state: "normal",
  };
}

async function targetInScene({ source, setup }: ChosenTheme, scene: LoadedScene, flags: ExplainFlags): Promise<Target> {
  const toolkit = xresources.claims?.(scene) ? xresources : gtk2;
  const renderer = await toolkit.createRenderer(setup);
  const variant = { direction: flags.rtl ? "rtl" : "ltr", locale: flags.locale } as const;
  const { cascade: theme, diagnostics, widgets } = await renderer.render(source, scene, variant);
  const widget = findWidget(widgets, flags.widget);
  const { type, classPath, direction, state } = widget;
  const subject = { type, path: widget.path, classPath, classes: widget.context.classes, hasFocus: true };
  return {
    theme,
    diagnostics,
    subject,
    drawnWith: widget.style,
    sizes: new IconSizes(scene.options.iconSizes),
    direction,
    state,
  };
}

function iconQuestions({ theme, sizes, direction, state }: Target, flags: ExplainFlags): Question["icons"] {
  const setting = theme.settings.string("gtk-icon-sizes");
  const size = sizes.find(flags.size, setting)?.name;
  if (size !== undefined) return flags.stock?.map((id) => ({ id, direction, state: flags.state ?? state, size }));
  throw new InputError(`--size is "${flags.size}", but must be one of ${[...sizes.all(setting).keys()].join(", ")}`);
}

async function answerForWidget(
  chosen: ChosenTheme,
  scene: LoadedScene | undefined,
  flags: ExplainFlags,
): Promise<Answer> {
  if (flags.node ?? flags.backdrop) throw new InputError("--node and --backdrop need a theme and a scene for GTK 3");
  const target = scene ? await targetInScene(chosen, scene, flags) : targetAtPaths(chosen, flags);
  const question = { ...target, values: flags.value, keys: flags.key, icons: iconQuestions(target, flags) };
  return { explanation: explain(target.theme, question), diagnostics: target.diagnostics };
}

async function sceneAt(path: string, { settings, source }: ChosenTheme, flags: ExplainFlags): Promise<LoadedScene> {
  const { loadScene } = await import("../load-scene.ts");
  // With a flag that only GTK 3 has, `buttons` means `gtk3.buttons`.
  const toolkits: Toolkits =
    (flags.node ?? flags.backdrop) && hasPart(source, gtk3.part) ? [gtk3] : settings.host.toolkits;
  const scene = await loadScene(findScene(path, source, toolkits).file);
  const classes = { ...scene.options.classes, ...declaredClasses(flags.declare) };
  return { ...scene, options: { ...scene.options, classes, root: flags.root ?? scene.options.root } };
}

/** Without a scene, a theme that has both parts is asked about GTK 2 unless a node is named. */
function isForGtk3({ source }: ChosenTheme, scene: LoadedScene | undefined, flags: ExplainFlags): boolean {
  if (scene) return toolkitFor(TOOLKITS, scene, source) === gtk3;
  return hasPart(source, gtk3.part) && (flags.node !== undefined || !hasPart(source, gtk2.part));
}

export async function explainWidget(path: string | undefined, flags: ExplainFlags): Promise<number> {
  if (path === undefined && (flags.widget ?? flags.root ?? flags.backdrop)) {
    throw new InputError("--widget, --root and --backdrop need a scene; without one, use --path or --node");
  }
  if (path !== undefined && (flags.path ?? flags.classPath ?? flags.type)) {
    throw new InputError("--path, --class-path and --type stand in for a scene; with one, use --widget");
  }
  const chosen = await chooseTheme(flags, path === undefined ? [] : [path]);
  const scene = path === undefined ? undefined : await sceneAt(path, chosen, flags);
  const ask = isForGtk3(chosen, scene, flags) ? (await import("./explain-node.ts")).answerForNode : answerForWidget;
  const { explanation, diagnostics } = await ask(chosen, scene, flags);
  const { sourceMap } = chosen;
  const answer = sourceMap.data(explanation);
  for (const diagnostic of diagnostics) console.error(formatDiagnostic(sourceMap.diagnostic(diagnostic)));
  console.log(
    flags.json ? JSON.stringify(answer, null, 2) : formatExplanation(answer, Boolean(flags.all ?? flags.value)),
  );
  return diagnostics.some(({ severity }) => severity === "error") ? EXIT.findings : EXIT.fine;
}
