// After a test: the roles on which a theme's two parts have moved apart with the edit.
import { type DrawnColor, earlierColor, earlierTextColor } from "../../analysis/parity/pixels.ts";
import { type Agreement, compareColors, findElement, hasOpened, type RoleColor } from "../../analysis/parity/roles.ts";
import { createSourceMap } from "../../analysis/sources/sources.ts";
import { formatColorShort } from "../../base/color/color.ts";
import type { Diagnostic } from "../../base/diagnostics/diagnostic.ts";
import { hashOf } from "../../base/files/hash.ts";
import type { Bitmap } from "../../graphics/images/bitmap.ts";
import type { Rasterizer } from "../../graphics/raster/rasterizer.ts";
import { ROLES, type Role } from "../../model/parity.ts";
import { hasPart } from "../../model/theme-source.ts";
import { shotSceneName } from "../../model/toolkit.ts";
import { decodeRecorded } from "../baselines/decode.ts";
import { BaselineStore, isPictureOf } from "../baselines/store.ts";
import { shotName } from "../plan/names.ts";
import type { Plan } from "../plan/plan.ts";
import type { NamedTheme } from "../plan/themes.ts";
import { readCss } from "../plan/themes.ts";
import type { ShotResult } from "../results/results.ts";
import { EarlierRenderers } from "../revision/earlier-renderers.ts";
import type { Revision } from "../revision/revision.ts";
import type { Settings } from "../settings.ts";
import {
  type ComparedRole,
  compareRole,
  type Drawer,
  onBoth,
  type Pair,
  requestFor,
  type Side,
  sidesOf,
} from "./sides.ts";

export interface FinishedRun {
  readonly settings: Settings;
  readonly plan: Plan;
  readonly revision: Revision | undefined;
  readonly rasterizer: Pick<Rasterizer, "rasterizeUnlessKnown">;
  readonly shots: readonly ShotResult[];
}

/** What is known of the theme before the edit. */
interface Past {
  /** Answers without drawing. */
  knows(side: Side, role: Role): boolean;
  /** Undefined where that cannot be told. */
  agreement(sides: Pair<Side>, today: ComparedRole): Promise<Agreement | undefined>;
}

interface Gap extends ComparedRole {
  readonly before: Agreement;
}

/** The revision's files are drawn and measured as today's are. */
function revisionPast({ plan }: FinishedRun, revision: Revision, { rasterize }: Drawer): Past {
  const earlier = new EarlierRenderers(plan.render, revision);
  const render: Drawer["render"] = async (request) => {
    const drawn = await earlier.render(request);
    if (!drawn) throw new Error("the revision has no such theme");
    return drawn;
  };
  return {
    knows: ({ theme, toolkit }) =>
      hasPart(earlier.asItWas({ theme: theme.source, variant: {} })?.theme ?? {}, toolkit.part),
    agreement: (sides, { role }) => compareRole(role, sides, { render, rasterize }),
  };
}

/** Of the earlier files only pictures are left, so a role's colour is read from the baseline of a gallery scene. */
function baselinesPast({ plan, settings }: FinishedRun, drawer: Drawer): Past {
  const store = new BaselineStore(settings.baselines);
  const recorded = new Set(store.names());
  const nameOf = ({ theme, toolkit, scenes }: Side, role: Role): string =>
    shotName(theme.name, shotSceneName(toolkit, scenes.roles[role].gallery), undefined, "ltr");
  const colorBefore = async (side: Side, role: Role, today: DrawnColor): Promise<DrawnColor | undefined> => {
    const [sample, baseline] = [side.scenes.roles[role], store.read(nameOf(side, role))];
    const { shot } = await drawer.render(requestFor(side, await plan.loader.get(sample.gallery)));
    if (isPictureOf(baseline, hashOf(shot.svg))) return today;
    const [element, before] = [findElement(shot, sample), baseline && decodeRecorded(baseline.png)];
    if (!element || !before || "problem" in before) return undefined;
    const change = { area: element.rect, today: await drawer.rasterize(shot), earlier: before };
    const color = role === "text" ? earlierTextColor(today, change) : earlierColor(today, change);
    return color && { opacity: today.opacity, ...color };
  };
  return {
    knows: (side, role) => recorded.has(nameOf(side, role)),
    async agreement(sides, { role, sides: today }) {
      const [first, second] = await onBoth(sides, (side, index) => colorBefore(side, role, today[index].color));
      return first && second && compareColors(role, first, second);
    },
  };
}

async function findGaps(sides: Pair<Side>, past: Past, drawer: Drawer): Promise<Gap[]> {
  const known = ROLES.filter((role) => sides.every((side) => past.knows(side, role)));
  const gaps = await Promise.all(
    known.map(async (role) => {
      const today = await compareRole(role, sides, drawer);
      const before = today?.differs && (await past.agreement(sides, today));
      return before && hasOpened(role, before, today) ? [{ before, ...today }] : [];
    }),
  );
  return gaps.flat().sort((a, b) => b.difference - a.difference);
}

function describeSide({ scenes }: Side, { color, lines }: RoleColor): string {
  const places = [...new Set(lines.map(({ file, line }) => `${file}:${line}`))];
  const source = places.length > 1 ? `${places[0]}, from ${places.at(-1)}` : (places[0] ?? "its default");
  return `${formatColorShort(color)} in ${scenes.title} (${source})`;
}

/** The widest gap with its lines, and the others by name. */
function describeGaps(sides: Pair<Side>, [widest, ...others]: readonly Gap[]): string | undefined {
  if (!widest) return undefined;
  const [first, second] = [describeSide(sides[0], widest.sides[0]), describeSide(sides[1], widest.sides[1])];
  const more = others.length > 0 ? `, also on ${others.map(({ role }) => role).join(", ")}` : "";
  const earlier = [widest, ...others].some(({ before }) => before.differs) ? "were closer" : "agreed";
  const history = `The parts of ${sides[0].theme.name} ${earlier} before${more}`;
  return `${widest.role} is now ${first} but ${second}. ${history}; see \`themeshot parity\``;
}

/** One notice for each theme with changed shots in which a gap has opened. It never fails the run. */
export async function noticeNewGaps(run: FinishedRun): Promise<Diagnostic[]> {
  const { settings, plan, revision, rasterizer, shots } = run;
  const sourceMap = await createSourceMap(settings, readCss(plan.themes, settings.host.toolkits));
  const drawer: Drawer = {
    render: async (request) => ({ shot: await plan.renderers.render(request), root: settings.root, sourceMap }),
    // With no known hash, the pixels are always sent.
    rasterize: async (shot) => (await rasterizer.rasterizeUnlessKnown(shot)).bitmap as Bitmap,
  };
  const has = ({ name }: NamedTheme, wanted: ShotResult["status"]): boolean =>
    shots.some(({ theme, status }) => theme === name && status === wanted);
  const notices: Diagnostic[] = [];
  let past: Past | undefined;
  for (const theme of plan.themes.filter((each) => has(each, "changed") && !has(each, "error"))) {
    try {
      const sides = await sidesOf(theme, settings.host.toolkits);
      if (!sides) continue;
      past ??= revision ? revisionPast(run, revision, drawer) : baselinesPast(run, drawer);
      const message = describeGaps(sides, await findGaps(sides, past, drawer));
      if (message) notices.push({ rule: "parity", severity: "notice", message, new: true });
    } catch (error) {
      const message = `the parts of ${theme.name} could not be compared: ${sourceMap.text((error as Error).message)}`;
      notices.push({ rule: "parity", severity: "notice", message });
    }
  }
  return notices;
}
