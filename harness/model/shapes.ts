// What the values look like that both a config and a scene may give.
import { between, oneOf, type Shape, settingsOf, wholeFrom } from "../base/shape.ts";
import type { Tolerance } from "./scene.ts";

export const SCALE: Shape = oneOf(1, 2, 3, 4);

export const DIRECTION: Shape = oneOf("ltr", "rtl");

export const TOLERANCE: Shape = settingsOf<Tolerance>({ threshold: between(0, 1), pixels: wholeFrom(0) });
