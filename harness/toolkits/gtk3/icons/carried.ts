import { thresholdFolder } from "../../common/icons/icon-folders.ts";
import type { ScaledFolder } from "../../common/icons/icon-theme.ts";
import { stockIdOf } from "../../common/icons/stock-names.ts";
import type { ThemeFiles } from "../theme/theme-files.ts";
import { chooseFolder } from "./choose.ts";

/** The icons in GTK's library, beside those of its stock items. */
const OTHERS = new RegExp(
  `^(${[
    "(pan-(up|down|start|end)|window-(close|minimize|maximize|restore)|switch-(on|off)|list-(add|remove))-symbolic",
    "(edit-(clear|find)|dialog-(warning|password)|changes-(allow|prevent)|user-trash(-full)?)-symbolic",
    "(open-menu|document-open|caps-lock)-symbolic",
    "audio-volume-(muted|low|medium|high)(-symbolic)?",
    "media-(eject|flash|removable|tape|playlist-(repeat|shuffle))|multimedia-(player|volume-control)|edit-clear-all",
  ].join("|")})$`,
);

const SIZES = [16, 22, 24, 32, 48, 64];
const KINDS = ["actions", "categories", "status"];

/** An icon's files in GTK's library, if that is among the resources. */
export function carriedFiles(files: ThemeFiles, name: string): ScaledFolder[] {
  const file = encodeURIComponent(`${name}${name.includes("-symbolic") ? ".symbolic" : ""}.png`);
  return SIZES.flatMap((size) =>
    KINDS.map((kind) => files.locate(`resource:///org/gtk/libgtk/icons/${size}x${size}/${kind}/${file}`, "", true))
      .filter((path) => files.isFile(path))
      .map((path) => ({ ...thresholdFolder(size), scale: 1, path })),
  );
}

function carriedSizes(name: string): number[] {
  if (/^gtk-(apply|cancel|no|ok|yes)$/.test(name)) return [20];
  if (name === "image-missing") return [16, 24, 32, 48];
  if (stockIdOf(name) === undefined) return OTHERS.test(name) ? [16] : [];
  if (name.startsWith("gtk-")) return name.startsWith("gtk-dnd") ? [32] : [16, 24];
  return /^printer-(paused|info|warning)$/.test(name) ? [] : [16];
}

/** The size of the picture that GTK itself has for an icon, if it has one. This needs no library. */
export function carriedSize(name: string, wanted: number): number | undefined {
  const folders = carriedSizes(name).map((size) => ({ ...thresholdFolder(size), scale: 1 }));
  return chooseFolder(folders, wanted, 1)?.size;
}
