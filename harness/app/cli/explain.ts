import { type Command, Option } from "commander";
import { STATES } from "../../model/state.ts";
import { isResourceFile } from "../../toolkits/xresources/find.ts";
import { repeated, withConfigAndBuild, withLayerFlags, withResourceFlags } from "./run.ts";

export function declareExplain(program: Command): void {
  withResourceFlags(withLayerFlags(withConfigAndBuild(program.command("explain"))))
    .description("show the line that gives a widget each value, key or icon, and the lines that lost")
    .argument("[scene]", "a TypeScript or GtkBuilder file that holds the widget, or the name of a gallery scene")
    .option(
      "--theme <theme>",
      "a gtkrc, a style sheet, an X resource file, a theme's folder or its name (default: the project's)",
      repeated,
    )
    .option("--widget <widget>", "its id, name, path or class in the scene")
    .option("--node <selector>", "in GTK 3: the scene's first node that matches, or without a scene a node's path")
    .option("--root <id>", "the scene's window or menu")
    .option("--path <path>", "without a scene: the widget path, such as main.GtkVBox.save")
    .option("--class-path <path>", "without a scene: the class path, such as GtkWindow.GtkVBox.GtkButton")
    .option("--type <class>", "without a scene: the class (default: the last of the class path)")
    .option("--declare <class=parent>", "an application's class, such as GimpDock=GtkVBox (repeatable)", repeated)
    .option("--value <name>", "only this value, such as bg[NORMAL], bg or focus-padding (repeatable)", repeated)
    .option("--key <accelerator>", "what this key emits (repeatable)", repeated)
    .option("--stock <id>", "which image this stock icon gets (repeatable)", repeated)
    .option("--size <size>", "the icon's size", "gtk-button")
    .addOption(new Option("--state <state>", "the icon's state (default: the widget's)").choices(STATES))
    .option("--resource <name>", "the value of this X resource, such as emacs.pane.menubar.font")
    .option("--class <class>", "that resource's class, such as Emacs.Paned.XlwMenu.Font (default: Emacs's own)")
    .option("--rtl", "right to left")
    .option("--backdrop", "in GTK 3: the scene's window does not have the focus")
    .option("--all", "also list defaults and symbolic colours")
    .option("--json", "print JSON")
    .action(async (scene, flags) => {
      const isOfWidget = scene ?? flags.node ?? flags.path ?? flags.classPath ?? flags.type ?? flags.key ?? flags.stock;
      const isOfResources = flags.resource ?? flags.class ?? (!isOfWidget && flags.theme?.some(isResourceFile));
      process.exitCode = isOfResources
        ? await (await import("./explain-resource.ts")).explainResources(flags)
        : await (await import("./explain-action.ts")).explainWidget(scene, flags);
    });
}
