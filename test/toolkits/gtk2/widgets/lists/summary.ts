import { scene, window } from "../../../../../harness/app/index.ts";
import { render } from "../../../../support/render.ts";

/** Renders one widget in a window, and gives its widgets and paint calls as short lines. */
export async function show(widget, options = {}) {
  const { json } = await render(typeof widget === "string" ? widget : scene(window({}, widget)), options);
  const line = (call) =>
    [call.function, call.detail, call.state, call.text, call.arrow, call.expander, call.rect].filter(Boolean).join(" ");
  return {
    widgets: json.widgets.slice(1).map(({ type, state, rect }) => `${type} ${state} ${rect}`),
    paints: (pattern) => json.paints.map(line).filter((text) => pattern.test(text)),
  };
}

/** A gtkrc that gives every widget these declarations. */
export function styled(declarations) {
  return { gtkrc: `style "all" { ${declarations} } class "GtkWidget" style "all"` };
}

/** GtkBuilder text with a store of text rows called `store`, and then a window that holds one widget. */
export function builder(
  type,
  content,
  store = '<columns><column type="gchararray"/></columns><data><row><col id="0">Pear</col></row></data>',
) {
  return `<interface>
<object class="GtkListStore" id="store">${store}</object>
<object class="GtkWindow" id="window"><child>
<object class="${type}" id="view"><property name="visible">True</property>${content}</object>
</child></object></interface>`;
}

export function properties(values) {
  return Object.entries(values)
    .map(([name, value]) => `<property name="${name}">${value}</property>`)
    .join("");
}
