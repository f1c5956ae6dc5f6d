export type { Direction } from "../../../base/geometry/direction.ts";
export type { Interaction } from "../../../model/object-spec.ts";
export type { Scene, SceneOptions, ThemeFacts, Tolerance } from "../../../model/scene.ts";
export type { State } from "../../../model/state.ts";
export type { ContainerProps, MiscProps, Packing, WidgetNode, WidgetProps } from "../../common/scene/define.ts";
export * from "../../common/scene/lists.ts";
export { builderScene, type SizeGroupOptions, scene } from "../../common/scene/scene.ts";
export {
  type AlignmentProps,
  alignment,
  type BoxProps,
  type ButtonProps,
  button,
  checkButton,
  hbox,
  hseparator,
  type ImageProps,
  image,
  radioButton,
  type ToggleButtonProps,
  toggleButton,
  vbox,
  vseparator,
  type WindowProps,
  window,
} from "./basic.ts";
export * from "./containers.ts";
export * from "./controls.ts";
export * from "./menus.ts";
export * from "./text.ts";
