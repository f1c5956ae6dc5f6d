import { rmSync } from "node:fs";
import { join } from "node:path";
import { CAUSE_KINDS } from "../../analysis/blame/cause.ts";
import { MAP_ENDING, type WidgetMap } from "../../analysis/inspect/widget-map-types.ts";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { Files } from "../../base/files/files.ts";
import { GuardedFiles } from "../../base/files/guard.ts";
import { isInside, realPath } from "../../base/files/paths.ts";
import { writeAtomically } from "../../base/files/write.ts";
import {
  describeMismatch,
  either,
  FLAG,
  listOf,
  matching,
  mismatch,
  oneOf,
  TEXT,
  wholeFrom,
  withFields,
} from "../../base/shape.ts";
import { SHOT_NAME, ShotFolder } from "../baselines/shot-folder.ts";
import { formatSnapshot } from "../baselines/snapshot-file.ts";
import { type Baseline, type Recording, toBaseline } from "../baselines/store.ts";
import { checkedMapScript, parseMapScript } from "./map-script.ts";
import { isReportFile } from "./report-files.ts";
import { type PictureKind, type Results, type ShotResult, STATUSES } from "./results.ts";

const RESULTS = "results.json";
const SHOTS = "shots";
const KINDS: readonly PictureKind[] = ["expected", "actual", "diff"];
const SNAPSHOT = ".actual.txt";
const NEXT = { png: ".next.png", snapshot: ".next.txt" };
const ENDINGS = [...KINDS.map((kind) => `.${kind}.png`), SNAPSHOT, NEXT.png, NEXT.snapshot, MAP_ENDING];
const RESULTS_BYTES = 256 * 1024 * 1024;

const STRING = matching(/^/, "a string");
const VALUE = either(STRING, oneOf(null));
const SIZE = withFields({ width: wholeFrom(0), height: wholeFrom(0) }, ["width", "height"]);
const PLACE = { file: STRING, line: wholeFrom(0), column: wholeFrom(0) };

const CAUSE = withFields(
  {
    ...PLACE,
    kind: oneOf(...CAUSE_KINDS),
    property: STRING,
    before: VALUE,
    after: VALUE,
    style: STRING,
    source: STRING,
    isCertain: FLAG,
  },
  ["file", "line", "property", "before", "after"],
);

const SHOT = withFields(
  {
    name: matching(SHOT_NAME, "a shot's name"),
    theme: TEXT,
    scene: TEXT,
    toolkit: TEXT,
    status: oneOf(...STATUSES),
    pixels: wholeFrom(0),
    causes: listOf(CAUSE),
    size: SIZE,
    expectedSize: SIZE,
    next: oneOf("redrawn", "none"),
    error: TEXT,
  },
  ["name", "theme", "scene", "status", "pixels", "causes"],
);

const SHAPE = withFields(
  {
    version: oneOf(1),
    command: oneOf("test", "update"),
    against: TEXT,
    shard: withFields({ index: wholeFrom(1), count: wholeFrom(1), plan: TEXT }, ["index", "count"]),
    shots: listOf(SHOT),
    diagnostics: listOf(
      withFields({ ...PLACE, rule: TEXT, severity: oneOf("error", "warning", "notice"), message: TEXT }, [
        "rule",
        "severity",
        "message",
      ]),
    ),
  },
  ["version", "command", "shots", "diagnostics"],
);

function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(bytes.toString());
  } catch {
    return undefined;
  }
}

/** The folder that a run writes: results.json, and the pictures of the shots that did not pass. */
export class Output {
  readonly path: string;
  readonly #shots: ShotFolder;

  constructor(path: string) {
    this.path = path;
    this.#shots = new ShotFolder(join(path, SHOTS));
    if (!isInside(realPath(this.#shots.path), realPath(path))) {
      throw new InputError(`${displayPath(this.#shots.path)} is a link to a place outside ${displayPath(path)}`);
    }
  }

  /** Removes what an earlier run wrote, and nothing else. */
  clear(): void {
    const reports = new Files().list(this.path).filter(isReportFile);
    for (const file of [RESULTS, ...reports]) rmSync(join(this.path, file), { force: true });
    this.#shots.sweep();
    for (const name of this.#shots.names(...ENDINGS)) this.#shots.remove(name, ENDINGS);
  }

  /** Keeps a shot's pictures, and with the actual one all that `accept` needs. */
  keep(
    name: string,
    actual: Recording,
    others?: Readonly<Record<"expected" | "diff", Buffer>>,
  ): ShotResult["pictures"] {
    return this.#write(name, { actual: actual.png, ...others }, formatSnapshot(actual.snapshot));
  }

  /** Keeps what `accept` is to record in place of the actual picture. */
  keepNext(name: string, { png, snapshot }: Recording): void {
    this.#shots.write(name, { [NEXT.png]: png, [NEXT.snapshot]: formatSnapshot(snapshot) });
  }

  next(name: string): Baseline | undefined {
    const png = this.#shots.read(name, NEXT.png);
    return png && toBaseline(png, this.#shots.read(name, NEXT.snapshot));
  }

  keepMap(name: string, script: string): void {
    this.#shots.write(name, { [MAP_ENDING]: script });
  }

  /** The script that tells the report's page where a shot's widgets are. */
  map(name: string): string | undefined {
    return checkedMapScript(this.#shots.read(name, MAP_ENDING));
  }

  widgetMap(name: string): WidgetMap | undefined {
    return parseMapScript(this.#shots.read(name, MAP_ENDING));
  }

  picture(name: string, kind: PictureKind): Buffer | undefined {
    return this.#shots.read(name, `.${kind}.png`);
  }

  /** Copies a shot's files from another run's folder. */
  adopt(name: string, from: Output): ShotResult["pictures"] {
    const pictures = KINDS.map((kind) => [kind, from.picture(name, kind)]).filter(([, png]) => png);
    const snapshot = from.#shots.read(name, SNAPSHOT);
    const map = from.map(name);
    if (map) this.keepMap(name, map);
    const next = from.next(name);
    if (next?.snapshot) this.keepNext(name, { png: next.png, snapshot: next.snapshot });
    return snapshot && this.#write(name, Object.fromEntries(pictures), snapshot.toString());
  }

  /** The picture that the run took. It is found by the shot's name, never by a path in results.json. */
  actual(name: string): Baseline | undefined {
    const png = this.picture(name, "actual");
    return png && toBaseline(png, this.#shots.read(name, SNAPSHOT));
  }

  writeResults(results: Results): void {
    writeAtomically([join(this.path, RESULTS), `${JSON.stringify(results, null, 2)}\n`]);
  }

  readResults(): Results {
    const [file, folder] = [join(this.path, RESULTS), displayPath(this.path) || "."];
    const bytes = new GuardedFiles([this.path], `outside ${folder}`).read(file, undefined, RESULTS_BYTES);
    if (!bytes) throw new InputError(`there is no ${RESULTS} in ${folder}; \`themeshot test\` writes one`);
    const parsed = parseJson(bytes);
    if (parsed === undefined) throw new InputError(`${displayPath(file)} is not valid JSON`);
    const wrong = mismatch(SHAPE, parsed);
    if (wrong) throw new InputError(`${displayPath(file)}: ${describeMismatch(wrong, "its content")}`);
    return parsed as Results;
  }

  #write(name: string, pictures: Partial<Record<PictureKind, Buffer>>, snapshot: string): ShotResult["pictures"] {
    const kept = KINDS.flatMap((kind) => (pictures[kind] ? { kind, ending: `.${kind}.png`, png: pictures[kind] } : []));
    this.#shots.write(name, {
      ...Object.fromEntries(kept.map(({ ending, png }) => [ending, png])),
      [SNAPSHOT]: snapshot,
    });
    return Object.fromEntries(kept.map(({ kind, ending }) => [kind, `${SHOTS}/${name}${ending}`]));
  }
}
