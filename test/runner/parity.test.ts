import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatSummary } from "../../harness/report/markdown.ts";
import { formatParityPage } from "../../harness/report/parity/page.ts";
import { formatParityJson, formatParityText } from "../../harness/report/parity/text.ts";
import { measureParity } from "../../harness/runner/parity/parity.ts";
import { sharedRasterizer } from "../support/browser.ts";
import { dotPng, failureOf, GTKRC, NO_SPECIMENS, Project } from "../support/project.ts";

const CSS = "gtk-3.0/gtk.css";
const AGREED = {
  window: "#e0e0e0",
  text: "#202020",
  entry: "#ffffff",
  selection: "#3070d0",
  button: "#c0c0c0",
  menu: "#f0f0f0",
  tooltip: "#ffffc0",
};
const ROLES = Object.keys(AGREED);
const RED = "#c02020";

/** Each role has a line of its own, in the order of `AGREED`. */
function gtkrc(changes = {}, more = "") {
  const colors = { ...AGREED, ...changes };
  return `style "all" { bg[NORMAL] = "${colors.window}"
  fg[NORMAL] = "${colors.text}"
  base[NORMAL] = "${colors.entry}"
  base[SELECTED] = "${colors.selection}" }
style "button" { bg[NORMAL] = "${colors.button}" ${more} }
style "menu" { bg[NORMAL] = "${colors.menu}" }
style "tooltip" { bg[NORMAL] = "${colors.tooltip}" }
class "GtkWidget" style "all"
class "GtkButton" style "button"
class "GtkMenu" style "menu"
widget "gtk-tooltip*" style "tooltip"
`;
}

function sheet(changes = {}, more = "") {
  const colors = { ...AGREED, ...changes };
  return `window { background-color: ${colors.window}; }
label { color: ${colors.text}; }
entry { background-color: ${colors.entry}; color: black; }
selection { background-color: ${colors.selection}; }
button { background-color: ${colors.button}; }
menu { background-color: ${colors.menu}; }
tooltip { background-color: ${colors.tooltip}; }
${more}`;
}

const both = (files = {}) => new Project(files, { ...NO_SPECIMENS, [GTKRC]: gtkrc(), [CSS]: sheet() });
const parityOf = async (project, flags = {}) => measureParity(await project.settings(flags), sharedRasterizer);
const placesOf = ({ lines }) => lines.map(({ file, line }) => `${file}:${line}`).join(" ");
const gapsOf = ({ themes: [{ roles }] }) =>
  roles.filter(({ differs }) => differs).map(({ role, sides }) => [role, ...sides.map(placesOf)]);

test("each role has its drawn colour and its line in both toolkits", async () => {
  const parity = await parityOf(both());
  assert.equal(
    parity.themes[0].roles.map(({ role, sides }) => [role, ...sides.map((side) => `${side.color} ${placesOf(side)}`)]),
    ROLES.map((role, index) => [role, ...[GTKRC, CSS].map((file) => `${AGREED[role]} ${file}:${index + 1}`)]),
  );
  assert.is(formatParityText(parity), "theme: all 7 roles agree");
});

test("a gap names the declaration and the named colour behind it, as text", async () => {
  const parity = await parityOf(
    both({
      [CSS]: sheet({ selection: "@accent" }, '@import "<b>.css";'),
      "gtk-3.0/<b>.css": `@define-color accent ${RED};`,
    }),
  );
  assert.equal(gapsOf(parity), [["selection", `${GTKRC}:4`, `${CSS}:4 gtk-3.0/<b>.css:1`]]);
  assert.match(formatParityText(parity), `GTK 3  ${RED}  ${CSS}:4  background-color = @accent`);
  const { version, themes } = JSON.parse(formatParityJson(parity));
  assert.equal([version, themes[0].roles[3].gtk3.color], [1, RED]);
  const page = formatParityPage(parity);
  assert.match(page, "gtk-3.0/&lt;b&gt;.css:1");
  assert.not.match(page, /(?:src|href)="(?!data:)/);
});

test("images decide, and not the colours under them", async () => {
  const image = 'engine "pixmap" { image { function = BOX\n file = "red.png" } }';
  const files = { [GTKRC]: gtkrc({}, image), "gtk-2.0/red.png": dotPng(0xc0, 0x20, 0x20) };
  assert.equal(gapsOf(await parityOf(both(files))), [["button", `${GTKRC}:6`, `${CSS}:5`]]);
  const gradient = sheet({}, "button { background-image: linear-gradient(#d03030, #b01010); }");
  assert.equal(gapsOf(await parityOf(both({ ...files, [CSS]: gradient }))), []);
});

test("a built theme names its sources", async () => {
  const project = new Project({ "src/rc": gtkrc({ menu: RED }), "src/main.css": sheet() }, {});
  const build = `D="$THEMESHOT_DEST/Dusk"; mkdir -p $D/gtk-2.0 $D/gtk-3.0; cp src/rc $D/${GTKRC}; cp src/main.css $D/${CSS}`;
  assert.equal(gapsOf(await parityOf(project, { build })), [["menu", "src/rc:6", "src/main.css:6"]]);
});

test("a theme with one part is refused", async () => {
  assert.match(await failureOf(parityOf(new Project())), /has only .*gtkrc, and parity needs a folder with both/);
  assert.match(await failureOf(parityOf(both({ [CSS]: "/* Built in. */" }))), /no GTK 3 part .* styles nothing/);
});

const filter = ["buttons", "entries", "menu", "tooltip"].flatMap((name) => [`*/${name}`, `*/gtk3.${name}`]);
const noticesOf = ({ diagnostics }) =>
  diagnostics.filter(({ rule }) => rule === "parity").map(({ message }) => message);

test("an edit that opens a gap gets one notice, and an old gap gets none", async () => {
  const project = both({ [CSS]: sheet({ menu: "#404040" }) });
  await project.run("update", { filter });
  project.write(CSS, sheet({ menu: "#505050", selection: RED }));
  const { results } = await project.run("test", { filter });
  const message = `selection is now #3070d0 in GTK 2 (${GTKRC}:4) but ${RED} in GTK 3 (${CSS}:4). The parts of theme agreed before; see \`themeshot parity\``;
  assert.equal(noticesOf(results), [message]);
  assert.match(formatSummary(results), message);

  project.write(GTKRC, gtkrc({ selection: RED }));
  assert.equal(noticesOf(await project.run("test", { filter })), [], "the edit reached both parts");
});

test("the baselines tell what each role was, in either toolkit", async () => {
  const project = both();
  await project.run("update", { filter });
  const changes = Object.fromEntries(ROLES.map((role, index) => [role, `#${(index + 5).toString(16)}0a020`]));
  for (const files of [
    [gtkrc(changes), sheet()],
    [gtkrc(), sheet(changes)],
  ]) {
    project.write(GTKRC, files[0]);
    project.write(CSS, files[1]);
    const [notice] = noticesOf(await project.run("test", { filter: ["*/tooltip", "*/gtk3.tooltip"] }));
    assert.equal(
      ROLES.filter((role) => notice.includes(role)),
      ROLES,
    );
  }
});

test("an old gap that grows visibly gets a notice too", async () => {
  const project = both({ [CSS]: sheet({ selection: "#3090e0" }) });
  await project.run("update", { filter });
  project.write(CSS, sheet({ selection: RED }));
  assert.match(noticesOf(await project.run("test", { filter }))[0], /^selection is now .* were closer before;/);
});

test("a revision takes the place of baselines", async () => {
  const project = both({ [CSS]: sheet({ menu: "#404040" }) });
  project.git("init", "-q");
  project.git("add", ".");
  project.git("commit", "-qm", "First");
  project.write(GTKRC, gtkrc({ button: RED }, "xthickness = 9"));
  const [notice] = noticesOf(await project.run("test", { against: "HEAD", filter: ["*/buttons"] }));
  assert.match(notice, /^button is now #c02020 in GTK 2 .* agreed before;/);
});

test.run();
