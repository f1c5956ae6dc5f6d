import { peakMemory, ratio } from "./figures.ts";
import { Project } from "./project.ts";
import { timeGtk } from "./real-gtk.ts";
import { stageFigures } from "./stages.ts";

export async function allThemes(toolkit, { quick }) {
  const project = new Project(
    toolkit,
    toolkit.themes().filter((_, index) => !quick || index % 8 === 0),
  );
  const update = await project.run(["update"]);
  const gtk = await timeGtk(project);
  const full = await project.run(["test", "--no-cache"]);
  const unchanged = await project.run(["test"]);
  // The targets are for the whole matrix. A sample does not repay starting Node and the browser.
  const target = (most) => (quick ? undefined : most);
  const perShot = (name, seconds) => ({ name, value: (1000 * seconds) / full.shots, unit: " ms" });
  return [
    ratio(`test --no-cache, ${full.shots} shots`, full.seconds, gtk.seconds, target(0.5)),
    ratio("  against GTK less its X servers' start", full.seconds, gtk.seconds - gtk.startingX),
    ratio("test, unchanged", unchanged.seconds, gtk.seconds, target(toolkit.mostUnchanged)),
    ratio("update, from nothing", update.seconds, gtk.seconds),
    peakMemory("test --no-cache", full),
    perShot("processor time a shot: the browser", full.browserCpu),
    perShot("processor time a shot: Node, all threads", full.nodeCpu),
    ...(await stageFigures(project)),
  ];
}
