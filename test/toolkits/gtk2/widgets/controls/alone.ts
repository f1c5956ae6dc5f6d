import { scene, window } from "../../../../../harness/app/index.ts";
import { render } from "../../../../support/render.ts";

/** Renders a widget as a window's only child. `parts` and `drawn` are its widgets and its paint calls, one a line. */
export async function alone(widget, options = {}) {
  const shot = await render(scene(window({}, widget)), options);
  return { ...shot, ...outline(shot.json, 1) };
}

/** The same lines for the widgets from `first` on. A call that is made twice is listed once. */
export function outline({ widgets, paints }, first = 0) {
  const calls = paints
    .filter(({ widget }) => widget >= first)
    .map((call) =>
      [call.function, call.detail, call.state, call.shadow, call.rect, call.arrow ?? call.edge, call.text]
        .filter(Boolean)
        .join(" ")
        .replace("\u200e", ""),
    );
  return { parts: widgets.slice(first).map(({ type, rect }) => `${type} ${rect}`), drawn: [...new Set(calls)] };
}

/** gtkrc text that gives every widget these lines. */
export function styled(lines) {
  return `style "all" { ${lines} } class "GtkWidget" style "all"`;
}

export function matching(lines, pattern) {
  return lines.filter((line) => pattern.test(line));
}

/** The message that rendering the widget fails with. */
export function refusal(widget) {
  return alone(widget).then(
    () => undefined,
    (error) => error.message,
  );
}
