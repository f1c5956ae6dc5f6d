import type { PictureKind, ShotResult } from "../../runner/results/results.ts";
import type { PageData } from "../page-data.ts";

/** Made from the shot's name, never from a path in the results. A served file's address changes with each run. */
export function fileUrl({ live }: PageData, folder: string, { name }: ShotResult, ending: string): string {
  return `${folder}/${name.split("/").map(encodeURIComponent).join("/")}${ending}${live ? `?${live.run}` : ""}`;
}

export function pictureUrl(data: PageData, shot: ShotResult, kind: PictureKind): string | undefined {
  const { embedded } = data;
  if (embedded) return embedded.pictures[embedded.shots[shot.name]?.pictures[kind] ?? -1];
  return shot.pictures?.[kind] && fileUrl(data, "shots", shot, `.${kind}.png`);
}

/** The one picture that stands for a shot. Only a server can show a baseline, which is not among the results. */
export function coverUrl(data: PageData, shot: ShotResult): string | undefined {
  const hasBaseline = data.live && !data.results.against && (shot.status === "passed" || shot.status === "obsolete");
  return hasBaseline ? fileUrl(data, "baselines", shot, ".png") : pictureUrl(data, shot, "actual");
}
