/** A colour as a style holds it: 16 bits a channel. */
export interface Color {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
}

/** A colour as an engine computes with it: each channel from 0 to 1, not premultiplied. */
export interface Rgba {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

export const BLACK: Color = { red: 0, green: 0, blue: 0 };
export const WHITE: Color = { red: 0xffff, green: 0xffff, blue: 0xffff };

/** From channels of 8 bits. */
export function rgb(red = 0, green = 0, blue = 0): Color {
  return { red: red * 0x101, green: green * 0x101, blue: blue * 0x101 };
}

export function rgba(r: number, g: number, b: number, a = 1): Rgba {
  return { r, g, b, a };
}

export function toRgba(color: Color, alpha = 1): Rgba {
  return rgba(color.red / 0xffff, color.green / 0xffff, color.blue / 0xffff, alpha);
}

export function withAlpha(color: Rgba, alpha: number): Rgba {
  return rgba(color.r, color.g, color.b, alpha);
}

/** `#rrrrggggbbbb`, with all 16 bits. */
export function formatColor({ red, green, blue }: Color): string {
  return `#${[red, green, blue].map((channel) => channel.toString(16).padStart(4, "0")).join("")}`;
}

/** `#rrggbb` where that loses nothing, and `#rrrrggggbbbb` otherwise. */
export function formatColorShort(color: Color): string {
  const channels = [color.red, color.green, color.blue];
  if (channels.some((channel) => channel % 0x101 !== 0)) return formatColor(color);
  return `#${channels.map((channel) => (channel >> 8).toString(16).padStart(2, "0")).join("")}`;
}
