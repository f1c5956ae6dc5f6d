import type { Ellipsize } from "../../../graphics/text/types.ts";
import { withSelection } from "../../common/scene/selection.ts";
import { ICON_SIZES, type IconSize } from "../icons/sizes.ts";
import {
  type ContainerProps,
  leaf,
  node,
  type Orientation,
  type Side,
  type WidgetNode,
  type WidgetProps,
} from "./define.ts";

export interface LabelProps extends WidgetProps {
  readonly label?: string;
  readonly useMarkup?: boolean;
  readonly xalign?: number;
  readonly yalign?: number;
  readonly justify?: "left" | "right" | "center" | "fill";
  readonly wrap?: boolean;
  readonly ellipsize?: Ellipsize;
  readonly widthChars?: number;
  readonly maxWidthChars?: number;
  readonly angle?: number;
  /** The selected characters: the first, and the one after the last. */
  readonly selection?: readonly [number, number];
}

export interface ImageProps extends WidgetProps {
  readonly iconName?: string;
  /** An image file, relative to the scene. */
  readonly file?: string;
  readonly iconSize?: Exclude<IconSize, "invalid">;
  /** For `iconName`, in place of `iconSize`. */
  readonly pixelSize?: number;
}

export interface ButtonProps extends ContainerProps {
  /** An underscore marks the mnemonic. */
  readonly label?: string;
  readonly iconName?: string;
  readonly imagePosition?: Side;
  readonly relief?: "normal" | "none";
  /** Makes it the window's default button. */
  readonly default?: boolean;
}

export interface ToggleButtonProps extends ButtonProps {
  readonly active?: boolean;
  readonly inconsistent?: boolean;
}

export interface CheckButtonProps extends ToggleButtonProps {
  /** False makes it look like a toggle button. */
  readonly drawIndicator?: boolean;
}

type ButtonFunction<Props> = (props?: Props, child?: WidgetNode) => WidgetNode;

export function label(props: LabelProps = {}): WidgetNode {
  return node("GtkLabel", { ...(props.selection && { selectable: true }), ...withSelection(props) });
}

export function image({ iconSize, ...props }: ImageProps = {}): WidgetNode {
  return node("GtkImage", { ...props, iconSize: iconSize && Object.keys(ICON_SIZES).indexOf(iconSize) });
}

export const separator = leaf<WidgetProps & { readonly orientation?: Orientation }>("GtkSeparator");

/** `own` gives the properties that the class needs besides the caller's. */
function buttonOf<Props extends ButtonProps>(
  type: string,
  own: (props: Partial<Props>) => object = () => ({}),
): ButtonFunction<Props> {
  return (given, child) => {
    const { iconName, default: isDefault, ...props }: ButtonProps = given ?? {};
    const icon = iconName !== undefined && { image: image({ iconName }).object, alwaysShowImage: true };
    const all = {
      useUnderline: true,
      ...icon,
      ...(isDefault && { canDefault: true, hasDefault: true }),
      ...own(given ?? {}),
      ...props,
    };
    return node(type, all, child ? [child] : []);
  };
}

export const button = buttonOf<ButtonProps>("GtkButton");
export const toggleButton = buttonOf<ToggleButtonProps>("GtkToggleButton");
export const checkButton = buttonOf<CheckButtonProps>("GtkCheckButton");

/** Each radio button stands alone, and is chosen only when `active` says so. */
export const radioButton = buttonOf<CheckButtonProps>("GtkRadioButton", ({ active }) =>
  active ? {} : { group: node("GtkRadioButton", {}).object },
);

export const linkButton = buttonOf<ButtonProps & { readonly visited?: boolean }>("GtkLinkButton", () => ({
  uri: "about:blank",
}));

/** Its menu is closed. */
export const menuButton = buttonOf<
  ToggleButtonProps & { readonly direction?: "up" | "down" | "left" | "right" | "none" }
>("GtkMenuButton", () => ({ sensitive: true }));

export const colorButton = leaf<ContainerProps & { readonly rgba?: string }>("GtkColorButton");
export const fontButton = leaf<ContainerProps & { readonly font?: string; readonly showSize?: boolean }>(
  "GtkFontButton",
);
export const fileChooserButton = leaf<ContainerProps>("GtkFileChooserButton");
export const lockButton = leaf<ContainerProps>("GtkLockButton");
export const volumeButton = leaf<ContainerProps & { readonly value?: number }>("GtkVolumeButton");
