import type { Parity, RoleParity, RoleSide, ThemeParity } from "../../runner/parity/parity.ts";
import { escaped } from "../xml.ts";
import { describeDeclaration, describeTotal, NO_LINE } from "./text.ts";

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif; }
body { max-width: 70rem; margin: 2rem auto; padding: 0 1rem; }
h2 { margin-top: 2.5rem; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 0.6rem; border-top: 1px solid #8884; text-align: left; vertical-align: top; }
thead th { position: sticky; top: 0; background: Canvas; }
thead th:first-child { width: 7rem; }
img { max-width: 100%; outline: 1px solid #8884; }
small { display: block; font-size: 0.85rem; font-weight: normal; opacity: 0.75; }
code { font-size: 0.85rem; overflow-wrap: anywhere; }
.role { display: flex; gap: 0.8rem; align-items: flex-start; }
.role img { flex: none; width: 7rem; height: 3.4rem; object-fit: none; }
.role > div { min-width: 0; overflow-wrap: anywhere; }
.differs th { box-shadow: inset 4px 0 #d9480f; }
@media (max-width: 50rem) {
  table, thead, tbody { display: block; }
  thead { position: sticky; top: 0; }
  tr { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); }
  thead th:first-child { display: none; }
  tbody th { grid-column: 1 / -1; }
  td { padding: 0 0.3rem 0.6rem; border: 0; }
  .role { flex-direction: column; gap: 0.3rem; }
}
`;

function image(png: Buffer, description: string): string {
  return `<img alt="${escaped(description)}" src="data:image/png;base64,${png.toString("base64")}">`;
}

function sideCell(role: string, { title, color, lines, png }: RoleSide): string {
  const sources = lines.map(
    (each) =>
      `<div><code>${escaped(`${each.file}:${each.line}`)}</code><small>${escaped(describeDeclaration(each))}</small></div>`,
  );
  const text = `<b>${color}</b>${sources.join("") || `<small>${NO_LINE}</small>`}`;
  return `<td><div class="role">${image(png, `${role} in ${title}`)}<div>${text}</div></div></td>`;
}

function roleRow({ role, difference, differs, sides }: RoleParity): string {
  const verdict = differs ? "differs" : "agrees";
  const cells = sides.map((side) => sideCell(role, side)).join("");
  return `<tr class="${verdict}"><th scope="row">${role}<small>${verdict}, ΔE ${difference}</small></th>${cells}</tr>`;
}

function section(theme: ThemeParity): string {
  const { name, titles, roles, views } = theme;
  const table = (rows: readonly string[]): string =>
    `<table><thead><tr><th></th>${titles.map((title) => `<th scope="col">${title}</th>`).join("")}</tr></thead>
${rows.join("\n")}
</table>`;
  const viewRows = views.map(({ name: view, pngs }) => {
    const cells = pngs.map((png, index) => `<td>${image(png, `A ${view} in ${titles[index]}`)}</td>`);
    return `<tr><th scope="row">${view}s</th>${cells.join("")}</tr>`;
  });
  const [differing, agreeing] = [true, false].map((wanted) =>
    roles.filter(({ differs }) => differs === wanted).map(roleRow),
  );
  return `<h2>${escaped(name)}: ${describeTotal(theme)}</h2>
${table([...(differing ?? []), ...viewRows])}
${agreeing?.length ? `<details><summary>The roles that agree</summary>${table(agreeing)}</details>` : ""}`;
}

/** One file, with no script and nothing outside it. */
export function formatParityPage({ themes }: Parity): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>themeshot parity</title>
<style>${STYLE}</style>
<body>
<h1>Parity</h1>
<p>Each colour is measured in the drawn pixels. ΔE says how different two colours look: about 2 can just be seen, and black to white is 100.</p>
${themes.map(section).join("\n")}
</body>
</html>
`;
}
