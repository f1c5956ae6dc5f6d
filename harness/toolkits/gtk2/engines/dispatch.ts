import type { PaintCall, PaintFunction } from "../paint/calls.ts";
import type { Draw, DrawContext, Engine } from "./engine.ts";

/** An engine, its parents, and last the built-in engine. */
export type EngineChain = readonly Engine[];

/** Runs a call on the first engine from `start` on that draws such calls. */
export function dispatch(
  chain: EngineChain,
  call: PaintCall,
  setting: Omit<DrawContext, "paint" | "inherited">,
  start = 0,
): void {
  const index = chain.findIndex((engine, at) => at >= start && engine.draw[call.function]);
  const draw = chain[index]?.draw[call.function] as Draw<PaintFunction> | undefined;
  const { window } = setting;
  const { x, y, width, height } = call.rect;
  const asGiven = call.function === "hline" || call.function === "vline" || chain[index]?.takesSizesAsGiven;
  const rect = { x, y, width: width === -1 ? window.width : width, height: height === -1 ? window.height : height };
  draw?.(asGiven ? call : { ...call, rect }, {
    paint: (next) => dispatch(chain, { area: call.area, ...next }, setting),
    inherited: (next) => dispatch(chain, { area: call.area, ...next }, setting, index + 1),
    ...setting,
  });
}
