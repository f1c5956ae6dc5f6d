import {
  button,
  entry,
  type HeaderBarProps,
  hbox,
  headerBar,
  scene,
  switchButton,
  toggleButton,
  vbox,
  window,
} from "themeshot/gtk3";

const AT_END = { packType: "end" } as const;

function bar(props: HeaderBarProps) {
  return headerBar(
    { title: "Title", subtitle: "Subtitle", showCloseButton: true, ...props },
    hbox(
      { cssClasses: ["linked"], valign: "center" },
      button({ iconName: "go-previous-symbolic" }),
      button({ iconName: "go-next-symbolic", state: "disabled" }),
    ),
    button({ label: "Hover", state: "hover", valign: "center" }),
    button({ label: "Done", cssClasses: ["suggested-action"], valign: "center", pack: AT_END }),
    toggleButton({ iconName: "edit-find-symbolic", active: true, valign: "center", pack: AT_END }),
  );
}

const titlebar = { cssClasses: ["titlebar"] };

export default scene(
  window(
    { defaultWidth: 620, titlebar: bar({}) },
    vbox(
      { spacing: 12, margin: 12 },
      bar({ ...titlebar, state: "hover", part: "close" }),
      bar({ ...titlebar, state: "active", part: "minimize" }),
      bar({ cssClasses: ["titlebar", "selection-mode"] }),
      headerBar({
        cssClasses: ["titlebar", "default-decoration"],
        title: "Decoration",
        hasSubtitle: false,
        showCloseButton: true,
      }),
      headerBar({ customTitle: entry({ text: "Text" }) }, switchButton({ active: true, valign: "center" })),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
