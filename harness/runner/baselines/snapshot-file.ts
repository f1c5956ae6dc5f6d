import type { Snapshot } from "../../model/snapshot.ts";

const MARK = "themeshot snapshot";
const FORMAT = 1;
/** The word that starts each line of the header, with the field that it gives. */
const LINES = Object.entries({
  themeshot: "themeshot",
  browser: "browser",
  scene: "sceneHash",
  svg: "svgHash",
  pixels: "pixelsHash",
  png: "pngHash",
} as const);
const HEADER = new RegExp(
  `^${MARK} ${FORMAT}\n${LINES.map(([word, field]) => `${word} (?<${field}>.+)\n`).join("")}\n?`,
);

/** Whether themeshot wrote this text, in whichever format. */
export function isSnapshot(text: string): boolean {
  return text.startsWith(`${MARK} `);
}

export function formatSnapshot(snapshot: Snapshot): string {
  const header = [`${MARK} ${FORMAT}`, ...LINES.map(([word, field]) => `${word} ${snapshot[field]}`)];
  return `${header.join("\n")}\n${snapshot.values && `\n${snapshot.values}`}`;
}

/** Undefined for another format or a damaged header. The PNG can always be compared without its snapshot. */
export function parseSnapshot(stored: string): Snapshot | undefined {
  const text = stored.replaceAll("\r\n", "\n");
  const header = HEADER.exec(text);
  return header ? ({ ...header.groups, values: text.slice(header[0].length) } as Snapshot) : undefined;
}
