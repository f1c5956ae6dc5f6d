// Finding a theme's specimens means rendering its scenes. So a plan first holds only the sheet of values, which stands for
// all sheets of its theme and variant, and the others are found once it is clear that the run takes them.
import type { Diagnostic } from "../../base/diagnostics/diagnostic.ts";
import { type Specimen, type SpecimenSupport, VALUES_SHEET } from "../../model/specimens.ts";
import type { Toolkit } from "../../model/toolkit.ts";
import type { BaselineStore } from "../baselines/store.ts";
import { partsOf } from "../plan/names.ts";
import type { SceneSummary } from "../plan/scenes.ts";
import type { PlannedShot } from "../plan/shots.ts";

/** What one sheet of specimens shows in this run. */
export interface Sheet extends SpecimenSupport {
  /** Those that the theme asks for today, and those that it asked for before. */
  readonly drawn: readonly string[];
  /** Today's alone, where they are fewer. The next baseline is drawn from these. */
  readonly lasting?: readonly string[] | undefined;
  /** The specimens that are new on this sheet. */
  readonly added: readonly Specimen[];
  /** The rules that are new on any sheet of the theme. */
  readonly newRules: readonly Specimen[];
  /** Why the theme's specimens could not be found. */
  readonly refusal?: Pick<Diagnostic, "message" | "at"> | undefined;
}

export type SheetShot = PlannedShot & { readonly scene: { readonly sheet: Sheet } };

export function isSheet(shot: PlannedShot): shot is SheetShot {
  return shot.scene.sheet !== undefined;
}

/** The sheet of values of each toolkit that has specimens, with nothing on it yet. */
export function firstSheets(toolkits: readonly Toolkit[]): SceneSummary[] {
  return toolkits.flatMap(({ name, part, specimens }): SceneSummary[] => {
    if (!specimens) return [];
    const { prefix, format, edition } = specimens;
    return [
      {
        ...{ name: `${prefix}-${VALUES_SHEET}`, file: "", toolkit: name, directions: ["ltr"], needs: [part] },
        ...{
          hash: `specimens-${format}${edition ? `.${edition}` : ""}`,
          inputs: [],
          cacheable: true,
          format: "specimens",
        },
        sheet: { ...specimens, drawn: [], added: [], newRules: [] },
      },
    ];
  });
}

/** Whether a first sheet's baseline is of an earlier edition. One that cannot be read is left to its shot to report. */
export function isOutdated({ name, scene: { sheet } }: SheetShot, store: BaselineStore): boolean {
  if (!sheet.edition) return false;
  try {
    const [hash, edition = "1"] = /^specimens-\d+(?:\.(\d+))?$/.exec(store.read(name)?.snapshot?.sceneHash ?? "") ?? [];
    return hash !== undefined && Number(edition) < sheet.edition;
  } catch {
    return false;
  }
}

/** The name of the shot of another sheet in the same theme and variant. */
export function siblingName({ name, theme, scene }: SheetShot, sheet: string): string {
  return `${theme.name}/${scene.sheet.prefix}-${sheet}${name.slice(theme.name.length + 1 + scene.name.length)}`;
}

/** The sheet that a shot's name stands for, if it is one of a toolkit's. */
export function sheetOf(name: string, { prefix }: SpecimenSupport): string | undefined {
  const { scene } = partsOf(name);
  return scene.startsWith(`${prefix}-`) ? scene.slice(prefix.length + 1) : undefined;
}

/** The sheets among these names of baselines that belong to the same theme and variant. */
export function recordedSheets(first: SheetShot, recorded: readonly string[]): string[] {
  return recorded.flatMap((name) => {
    const sheet = name.startsWith(`${first.theme.name}/`) ? sheetOf(name, first.scene.sheet) : undefined;
    return sheet !== undefined && siblingName(first, sheet) === name ? [sheet] : [];
  });
}
