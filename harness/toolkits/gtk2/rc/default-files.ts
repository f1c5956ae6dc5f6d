import { delimiter, join, resolve } from "node:path";

/** The rc files that GTK reads at start-up in this environment: those of `GTK2_RC_FILES`, or else the usual ones. */
export function defaultRcFiles(environment: NodeJS.ProcessEnv): string[] {
  const { GTK2_RC_FILES: listed, HOME: home, XDG_CONFIG_DIRS: folders } = environment;
  if (listed !== undefined) return listed.split(delimiter).flatMap((file) => (file ? [resolve(file)] : []));
  const [settings = ""] = (folders || "/etc/xdg").split(delimiter);
  const shared = ["/usr/share", settings, "/etc"].map((folder) => resolve(folder, "gtk-2.0", "gtkrc"));
  return home ? [...shared, join(home, ".gtkrc-2.0")] : shared;
}
