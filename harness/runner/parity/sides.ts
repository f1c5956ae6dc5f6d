// Drawing and measuring a theme's roles in each of two toolkits.
import { join } from "node:path";
import { type Agreement, compareColors, measureRole, type RoleColor } from "../../analysis/parity/roles.ts";
import { GALLERY } from "../../base/files/package.ts";
import type { Bitmap } from "../../graphics/images/bitmap.ts";
import type { ParityScenes, Role } from "../../model/parity.ts";
import type { LoadedScene, Scene } from "../../model/scene.ts";
import type { ProjectShot, Shot } from "../../model/shot.ts";
import type { Toolkit } from "../../model/toolkit.ts";
import { type NamedTheme, toolkitsOf } from "../plan/themes.ts";
import type { RenderRequest } from "../take/renderers.ts";

export type Pair<T> = readonly [T, T];

/** One toolkit's part of a theme. */
export interface Side {
  readonly theme: NamedTheme;
  readonly toolkit: Toolkit;
  readonly scenes: ParityScenes;
}

export interface Drawer {
  render(request: RenderRequest): Promise<ProjectShot>;
  rasterize(shot: Shot): Promise<Bitmap>;
}

export interface Drawn extends ProjectShot {
  readonly picture: Bitmap;
}

export interface ComparedRole extends Agreement {
  readonly role: Role;
  readonly sides: Pair<RoleColor & Drawn>;
}

export function onBoth<T, U>([first, second]: Pair<T>, work: (each: T, index: 0 | 1) => Promise<U>): Promise<Pair<U>> {
  return Promise.all([work(first, 0), work(second, 1)]);
}

/** The toolkits that can be compared, and that the theme has files for. */
export function comparableToolkits(theme: NamedTheme, toolkits: readonly Toolkit[]): Toolkit[] {
  return toolkitsOf(theme, toolkits).filter(({ parity }) => parity);
}

/** Undefined, with no toolkit's code loaded, for a theme that lacks one of the parts. */
export async function sidesOf(theme: NamedTheme, toolkits: readonly Toolkit[]): Promise<Pair<Side> | undefined> {
  const [first, second] = comparableToolkits(theme, toolkits);
  if (!first?.parity || !second?.parity) return undefined;
  return [
    { theme, toolkit: first, scenes: await first.parity() },
    { theme, toolkit: second, scenes: await second.parity() },
  ];
}

export function requestFor({ theme, toolkit }: Side, scene: LoadedScene): RenderRequest {
  return { toolkit, theme: theme.source, scene, variant: { direction: "ltr" } };
}

export async function drawScene(side: Side, { content, options }: Scene, drawer: Drawer): Promise<Drawn> {
  if (typeof content === "string") throw new Error("a scene for parity must hold its own widgets");
  const scene = { name: "parity", file: join(GALLERY, "parity"), objects: content, options };
  const rendered = await drawer.render(requestFor(side, scene));
  return { picture: await drawer.rasterize(rendered.shot), ...rendered };
}

/** Undefined if a side does not show the role. */
export async function compareRole(role: Role, sides: Pair<Side>, drawer: Drawer): Promise<ComparedRole | undefined> {
  const [first, second] = await onBoth(sides, async (side) => {
    const sample = side.scenes.roles[role];
    const drawn = await drawScene(side, sample.scene, drawer);
    const measured = measureRole(sample, drawn, drawn.picture);
    return measured && { ...drawn, ...measured };
  });
  return first && second && { role, sides: [first, second], ...compareColors(role, first.color, second.color) };
}
