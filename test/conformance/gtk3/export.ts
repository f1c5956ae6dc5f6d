// Typed scenes for the probe: GtkBuilder text, and steps of probe/views.c for what GtkBuilder cannot say.
import { allObjects, tagsIn } from "../../../harness/model/object-spec.ts";
import { pageScript, textScript, toBuilder, toScript } from "../export.ts";

const OWN_PROPERTIES = ["page", "selected", "cursor-position", "selection-bound", "marked-days", "separators"];
/** Setting the cursor clears the selection, and the pointer needs the rows in their places. */
const MARK_ORDER = ["expanded", "cursor", "selected"];

function rowSteps(store, rows, parent = "") {
  return rows
    .filter(({ name }) => name === "row")
    .flatMap(({ children }, index) => {
      const values = [];
      for (const { name, attributes, text } of children) if (name === "col") values[attributes.id] = text;
      const own = ["row", store, parent, ...Array.from(values, (value) => value ?? "")];
      return [own, ...rowSteps(store, children, parent ? `${parent}:${index}` : `${index}`)];
    });
}

/** A scale's `<marks>` are GTK's own. */
function hasOwnMarks({ type }) {
  return type === "GtkTreeView" || type === "GtkIconView";
}

/** GtkBuilder gives a scrolled window its adjustments before there is anything to scroll. */
function scrollSteps({ type, id, properties: { values } }) {
  const offsets = [values.hadjustment, values.vadjustment].map((spec) => spec?.properties.values.value ?? 0);
  return type === "GtkScrolledWindow" && offsets.some(Boolean) ? [["scroll", id, ...offsets]] : [];
}

function markSteps({ id, tags }) {
  const rank = ({ name }) => (MARK_ORDER.includes(name) ? MARK_ORDER.indexOf(name) : MARK_ORDER.length);
  const marks = tagsIn(tags, "marks").map(({ attributes }) => attributes);
  return marks.sort((a, b) => rank(a) - rank(b)).map(({ name, place }) => ["mark", id, name, place]);
}

function withoutOwn(specs) {
  const copies = structuredClone(specs);
  for (const spec of allObjects(copies)) {
    for (const name of OWN_PROPERTIES) delete spec.properties.values[name];
    if (spec.type === "GtkStatusbar") delete spec.properties.values.text;
    spec.tags = spec.tags.filter(({ name }) =>
      name === "marks" ? !hasOwnMarks(spec) : name !== "data" || spec.type !== "GtkTreeStore",
    );
  }
  return copies;
}

/** `specs` must all have ids. */
export function exportScene(specs, options) {
  const all = [...allObjects(specs)];
  const tooltip = specs.find(({ type }) => type === "GtkTooltipWindow")?.properties.values;
  return {
    opening: tooltip && ["tooltip", tooltip.markup, tooltip["icon-name"]],
    xml: toBuilder(withoutOwn(specs)),
    script: [
      ...all.flatMap(({ type, id, tags }) => (type === "GtkTreeStore" ? rowSteps(id, tagsIn(tags, "data")) : [])),
      ...all.flatMap(({ type, id, properties: { values } }) =>
        type === "GtkStatusbar" && values.text ? [["message", id, values.text]] : [],
      ),
      ...pageScript(specs, options.pages),
      ...all.flatMap(({ id, properties: { values } }) =>
        "selected" in values ? [["select", id, values.selected]] : [],
      ),
      ...all.flatMap(({ id, properties: { values } }) =>
        values.separators ? [["separators", id, values.separators]] : [],
      ),
      ...all.filter(hasOwnMarks).flatMap(markSteps),
      ...all.flatMap(scrollSteps),
      ...toScript(specs, options.states),
      ...textScript(specs),
    ],
  };
}
