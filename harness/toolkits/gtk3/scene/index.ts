// What `themeshot/gtk3` exports.
export type { Direction } from "../../../base/geometry/direction.ts";
export type { Scene, Tolerance } from "../../../model/scene.ts";
export * from "./basic.ts";
export * from "./containers.ts";
export {
  type LevelBarProps,
  levelBar,
  type ProgressBarProps,
  progressBar,
  type RangeProps,
  type ScaleProps,
  scale,
  scrollbar,
  spinner,
  switchButton,
} from "./controls.ts";
export type { Align, ContainerProps, Orientation, Packing, Side, State, WidgetNode, WidgetProps } from "./define.ts";
export * from "./lists.ts";
export * from "./menus.ts";
export * from "./scene.ts";
export * from "./state-grid.ts";
export * from "./text.ts";
export * from "./windows.ts";
