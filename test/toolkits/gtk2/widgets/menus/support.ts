import { render } from "../../../../support/render.ts";

/** A gtkrc that gives these lines to every widget. */
export function styled(lines) {
  return `style "all" { ${lines} } class "GtkWidget" style "all"`;
}

/** GtkBuilder text for one object. `inner` is its further XML. */
export function object(type, id, properties = {}, inner = "") {
  const values = Object.entries(properties).map(([name, value]) => `<property name="${name}">${value}</property>`);
  return `<object class="${type}" id="${id}">${values.join("")}${inner}</object>`;
}

export function children(...objects) {
  return objects.map((xml) => `<child>${xml}</child>`).join("");
}

export function builder(...objects) {
  return `<interface>${objects.join("\n")}</interface>`;
}

/** A shot, with short forms of what these tests compare. Their expected values were recorded from real GTK. */
export async function shoot(scene, options) {
  const shot = await render(scene, options);
  const { widgets, paints } = shot.json;
  const ofType = (type) => widgets.filter((widget) => widget.type === type);
  const drawn = (detail) => paints.filter((call) => call.detail === detail);
  return {
    ...shot,
    rects: (type) => ofType(type).map(({ rect }) => rect.join()),
    states: (type) => ofType(type).map(({ state }) => state),
    texts: (detail) => drawn(detail).map(({ text }) => text),
    drawn: (detail) =>
      drawn(detail).map((call) =>
        [call.function, call.arrow, call.state, call.shadow, call.rect.join()].filter(Boolean).join(" "),
      ),
  };
}

/** The message with which a scene is refused. */
export function refusal(scene) {
  return render(scene).then(
    () => undefined,
    (error) => error.message,
  );
}
