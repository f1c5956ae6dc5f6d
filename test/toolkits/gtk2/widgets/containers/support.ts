import { drawingArea, scene, window } from "../../../../../harness/app/index.ts";
import { render } from "../../../../support/render.ts";

/** A child of a fixed size. */
export function block(id, widthRequest, heightRequest, pack = {}) {
  return drawingArea({ id, widthRequest, heightRequest, pack });
}

/** A scene of one widget, or of a dialog. */
export function alone(widget) {
  return scene(widget.object.type.endsWith("Dialog") ? widget : window({}, widget));
}

/** Short forms of a shot's JSON. The tests' expected values were recorded from real GTK. */
export function summarize({ widgets, paints }) {
  const named = (name) => widgets.filter(({ id, type }) => id === name || type === name);
  const words = (call) => [
    call.function,
    call.state,
    call.shadow,
    call.arrow,
    call.expander,
    call.orientation,
    call.rect,
  ];
  return {
    widget: (name) => named(name)[0],
    rects: (...names) => names.flatMap(named).map(({ rect }) => rect.join()),
    states: (...names) => names.flatMap(named).map(({ state }) => state),
    texts: () => paints.flatMap(({ text }) => text ?? []),
    drawn: (detail) =>
      paints
        .filter((call) => call.detail === detail)
        .map((call) => [...words(call), call.gapSide, call.gap].filter(Boolean).join(" ")),
  };
}

/** `style` holds lines for every widget's style, and `settings` the gtkrc's other lines. */
export function gtkrcWith({ style = "", settings = "" }) {
  return `${settings}\nstyle "all" { ${style} } class "GtkWidget" style "all"`;
}

export async function shoot(widget, { direction, ...theme } = {}) {
  return summarize((await render(alone(widget), { direction, gtkrc: gtkrcWith(theme) })).json);
}

export function refusal(widget) {
  return shoot(widget).then(
    () => undefined,
    (error) => error.message,
  );
}
