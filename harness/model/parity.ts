import type { Read } from "./origin.ts";
import type { Scene } from "./scene.ts";
import type { ShotElement } from "./shot.ts";

/** What a colour is for. A theme should give each role the same colour in every toolkit. */
export const ROLES = ["window", "text", "entry", "selection", "button", "menu", "tooltip"] as const;

export type Role = (typeof ROLES)[number];

/** Where a toolkit draws a role's colour. */
export interface RoleSample {
  /** The middle of its element shows that colour and nothing else. */
  readonly scene: Scene;
  /** The file of a gallery scene with such an element. Its baseline tells what the colour was before an edit. */
  readonly gallery: string;
  /** Picks the element in either scene. Of several, the one at the top left counts. */
  isElement(element: ShotElement): boolean;
  /** The read that gives an element this colour. Without one, its parent shows through, and is asked next. */
  colorRead(element: ShotElement): Read | undefined;
}

/** What a toolkit supplies to be compared with another. */
export interface ParityScenes {
  /** The toolkit's name for people. */
  readonly title: string;
  readonly roles: Readonly<Record<Role, RoleSample>>;
  /** Only to be looked at. Every toolkit shows the same widgets in them. */
  readonly views: Readonly<Record<"window" | "menu" | "tooltip", Scene>>;
}

/** Markup for a glyph that is solid, and so large that anti-aliasing does not reach its middle. */
export const SOLID_TEXT = '<span size="30000">███</span>';

/** Text that takes room and draws nothing. */
export const BLANK_TEXT: string = " ".repeat(30);

export function ofType(type: string): RoleSample["isElement"] {
  return (element) => element.type === type;
}
