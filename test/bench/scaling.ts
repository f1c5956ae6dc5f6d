import { peakMemory, ratio } from "./figures.ts";
import { GTK2 } from "./gtk2.ts";
import { Project } from "./project.ts";

const MOST_COST = 11;
/** Garbage is collected in waves, so the two peaks of a level run still differ a little. */
const MOST_GROWTH = 1.1;

const colorOf = (index) => `#${(0xa0a0a0 + index).toString(16)}`;

/** Each copy of a theme has a background of its own, so that no shot repeats another. */
function recordCopies(themes, copies) {
  const project = new Project(GTK2);
  for (let index = 0; index < themes.length * copies; index++) {
    const tint = `style "tint" { bg[NORMAL] = "${colorOf(index)}" }\nwidget "*" style "tint"`;
    project.addTheme(`copy-${index}`, `include "${themes[index % themes.length]}"\n${tint}\n`);
  }
  return project.run(["update"]);
}

function recordRules(toolkit, count) {
  const project = new Project(toolkit);
  project.addTheme("rules", Array.from({ length: count }, (_, index) => toolkit.rule(index, colorOf(index))).join(""));
  return project.run(["update"]);
}

function memoryGrowth({ memory, shots }) {
  const middle = memory.length >> 1;
  const [early, late] = [Math.max(...memory.slice(0, middle)), Math.max(...memory.slice(middle))];
  const note = `${late.toFixed(0)} MB against ${early.toFixed(0)} MB`;
  return {
    name: `peak memory, second half of ${shots} shots to first`,
    value: late / early,
    unit: "×",
    most: MOST_GROWTH,
    note,
  };
}

export async function moreShots({ quick }) {
  const themes = GTK2.themes().filter((_, index) => index % (quick ? 48 : 4) === 0);
  const [few, many] = [await recordCopies(themes, 1), await recordCopies(themes, 10)];
  return [
    ratio(`${many.shots} shots against ${few.shots}`, many.seconds, few.seconds, MOST_COST),
    peakMemory(`${few.shots} shots`, few),
    peakMemory(`${many.shots} shots`, many),
    ...(quick ? [] : [memoryGrowth(many)]),
  ];
}

export async function moreRules(toolkit, { quick }) {
  const rules = quick ? 100 : 1900; // Ten times this stays under GTK 2's limit on pattern lines.
  const [short, long] = [await recordRules(toolkit, rules), await recordRules(toolkit, 10 * rules)];
  return [
    ratio(`${10 * rules} rules against ${rules}`, long.seconds, short.seconds, MOST_COST),
    peakMemory(`${10 * rules} rules`, long),
  ];
}
