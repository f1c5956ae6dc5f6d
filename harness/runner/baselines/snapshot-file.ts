/** The text that lies beside a baseline PNG: what the picture was made from. */
export interface Snapshot {
  /** The versions of the programs that made the picture. */
  readonly themeshot: string;
  readonly browser: string;
  /** Hashes: of the scene's files, of the SVG, of the pixels that it gave, and of the PNG file that holds those. */
  readonly scene: string;
  readonly svg: string;
  readonly pixels: string;
  readonly png: string;
  /** The theme's values that the picture depends on, as `snapshotValues` writes them. */
  readonly values: string;
}

const MARK = "themeshot snapshot";
const FORMAT = 1;
const FIELDS = ["themeshot", "browser", "scene", "svg", "pixels", "png"] as const;
const HEADER = new RegExp(`^${MARK} ${FORMAT}\n${FIELDS.map((field) => `${field} (?<${field}>.+)\n`).join("")}\n?`);

/** Whether themeshot wrote this text, in whichever format. */
export function isSnapshot(text: string): boolean {
  return text.startsWith(`${MARK} `);
}

export function formatSnapshot(snapshot: Snapshot): string {
  const header = [`${MARK} ${FORMAT}`, ...FIELDS.map((field) => `${field} ${snapshot[field]}`)];
  return `${header.join("\n")}\n${snapshot.values && `\n${snapshot.values}`}`;
}

/** Undefined for another format or a damaged header. The PNG can always be compared without its snapshot. */
export function parseSnapshot(stored: string): Snapshot | undefined {
  const text = stored.replaceAll("\r\n", "\n");
  const header = HEADER.exec(text);
  return header ? ({ ...header.groups, values: text.slice(header[0].length) } as Snapshot) : undefined;
}
