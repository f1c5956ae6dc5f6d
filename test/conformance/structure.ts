import { isDeepStrictEqual } from "node:util";

/** Widgets pair up by id; those without one, by path and then by position. Gives each widget's key, in its own order. */
function keysOf(widgets) {
  const seen = new Map();
  const keys = new Map();
  for (const widget of widgets.toSorted((a, b) => a.rect[1] - b.rect[1] || a.rect[0] - b.rect[0])) {
    const name = widget.id ?? widget.path;
    seen.set(name, (seen.get(name) ?? 0) + 1);
    keys.set(widget, `${name}#${seen.get(name)}`);
  }
  return widgets.map((widget) => keys.get(widget));
}

function styleFault(real, ours) {
  const pairs = [
    ...["path", "classPath", "state"].map((name) => [name, real[name], ours[name]]),
    ...["style", "properties"].flatMap((part) =>
      Object.entries(real[part]).map(([name, value]) => [name, value, ours[part][name] ?? null]),
    ),
  ];
  const near = (a, b) => (typeof a === "number" ? Math.abs(a - b) < 1e-4 : isDeepStrictEqual(a, b));
  const [name, expected, actual] = pairs.find(([field, a, b]) => field !== "engineType" && !near(a, b)) ?? [];
  return name && `${name}: GTK ${JSON.stringify(expected)}, ours ${JSON.stringify(actual)}`;
}

/** Each distinct call as text. GTK repeats a call when an expose event comes in parts, and records no spinner. */
function callsOf({ paints }, keys) {
  const drawn = paints.filter((call) => call.function !== "spinner");
  return new Set(
    drawn.map(
      ({ widget, ...call }) =>
        `${keys[widget]} ${Object.keys(call)
          .sort()
          .map((name) => JSON.stringify(call[name]))
          .join(" ")}`,
    ),
  );
}

function agreement(real, ours, label, faults) {
  const [missing, extra] = [[...real].filter((item) => !ours.has(item)), [...ours].filter((item) => !real.has(item))];
  faults.push(
    ...missing.map((item) => `${label} only in GTK: ${item}`),
    ...extra.map((item) => `${label} only ours: ${item}`),
  );
  return 1 - (missing.length + extra.length) / (real.size + ours.size || 1);
}

/** The shares of GTK's widgets that have our style and our rectangle, and of paint calls and keys that agree. */
export function compareStructure(real, ours) {
  const [realKeys, ourKeys] = [keysOf(real.widgets), keysOf(ours.widgets)];
  const twins = new Map(ourKeys.map((key, index) => [key, ours.widgets[index]]));
  const faults = [];
  let [styled, placed] = [0, 0];
  for (const [index, widget] of real.widgets.entries()) {
    const key = realKeys[index];
    const twin = twins.get(key);
    const fault = twin ? styleFault(widget, twin) : "is missing";
    if (fault) faults.push(`${key} ${fault}`);
    else styled++;
    if (isDeepStrictEqual(widget.rect, twin?.rect)) placed++;
    else if (twin) faults.push(`${key} rect: GTK ${widget.rect}, ours ${twin.rect}`);
  }
  const pressed = ({ keys }) => new Set(Object.entries(keys).map((entry) => JSON.stringify(entry)));
  return {
    style: styled / real.widgets.length,
    layout: placed / real.widgets.length,
    paints: agreement(callsOf(real, realKeys), callsOf(ours, ourKeys), "paint", faults),
    keys: agreement(pressed(real), pressed(ours), "key", faults),
    faults,
  };
}
