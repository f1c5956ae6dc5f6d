import { EMACS_COLOR, GEOMETRY, type Kind, NUMBER, PIXELS, SIDE, SWITCH, TEXT, TOOLKIT_COLOR } from "./values/kinds.ts";

/** A resource that Emacs asks for. */
export interface Resource<T> {
  readonly name: string;
  readonly className: string;
  readonly kind: Kind<T>;
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

function resource<T>(name: string, kind: Kind<T>, className = capitalized(name)): Resource<T> {
  return { name, className, kind };
}

/** Resources that change no picture, each as `name` or `name:Class`. */
function unseen(list: string): Resource<string>[] {
  return list.split(/\s+/).map((pair) => {
    const [name = "", className] = pair.split(":");
    return resource(name, TEXT, className);
  });
}

export const FRAME = {
  background: resource("background", EMACS_COLOR),
  foreground: resource("foreground", EMACS_COLOR),
  cursorColor: resource("cursorColor", EMACS_COLOR, "Foreground"),
  cursorType: resource("cursorType", TEXT),
  reverseVideo: resource("reverseVideo", SWITCH),
  backgroundMode: resource("backgroundMode", TEXT),
  screenGamma: resource("screenGamma", NUMBER),
  font: resource("font", TEXT),
  geometry: resource("geometry", GEOMETRY),
  internalBorder: resource("internalBorder", PIXELS, "internalBorder"),
  internalBorderWidth: resource("internalBorderWidth", PIXELS, "internalBorderWidth"),
  lineSpacing: resource("lineSpacing", PIXELS),
  leftFringe: resource("leftFringe", PIXELS),
  rightFringe: resource("rightFringe", PIXELS),
  menuBar: resource("menuBar", SWITCH),
  toolBar: resource("toolBar", SWITCH),
  minibuffer: resource("minibuffer", TEXT),
  verticalScrollBars: resource("verticalScrollBars", SIDE, "ScrollBars"),
  horizontalScrollBars: resource("horizontalScrollBars", SIDE, "ScrollBars"),
  scrollBarHeight: resource("scrollBarHeight", PIXELS),
  scrollBarWidth: resource("scrollBarWidth", PIXELS),
  scrollBarBackground: resource("scrollBarBackground", EMACS_COLOR),
};

export const FACE = {
  foreground: resource("attributeForeground", EMACS_COLOR),
  background: resource("attributeBackground", EMACS_COLOR),
  font: resource("attributeFont", TEXT),
  family: resource("attributeFamily", TEXT),
  height: resource("attributeHeight", NUMBER),
  weight: resource("attributeWeight", TEXT),
  slant: resource("attributeSlant", TEXT),
  bold: resource("attributeBold", SWITCH),
  italic: resource("attributeItalic", SWITCH),
  inverse: resource("attributeInverse", SWITCH),
  underline: resource("attributeUnderline", TEXT),
  box: resource("attributeBox", TEXT),
};

/** Of the Lucid, Athena and Motif widgets. */
export const TOOLKIT = {
  background: resource("background", TOOLKIT_COLOR),
  foreground: resource("foreground", TOOLKIT_COLOR),
  topShadowColor: resource("topShadowColor", TOOLKIT_COLOR),
  bottomShadowColor: resource("bottomShadowColor", TOOLKIT_COLOR),
  armColor: resource("armColor", TOOLKIT_COLOR),
  selectColor: resource("selectColor", TOOLKIT_COLOR),
  borderColor: resource("borderColor", TOOLKIT_COLOR),
  internalBorderColor: resource("internalBorderColor", TOOLKIT_COLOR, "BorderColor"),
  font: resource("font", TEXT),
  fontList: resource("fontList", TEXT),
  borderWidth: resource("borderWidth", PIXELS),
  shadowThickness: resource("shadowThickness", PIXELS),
  shadowWidth: resource("shadowWidth", PIXELS),
  margin: resource("margin", PIXELS),
  horizontalSpacing: resource("horizontalSpacing", PIXELS, "Margin"),
  verticalSpacing: resource("verticalSpacing", PIXELS, "Margin"),
  arrowSpacing: resource("arrowSpacing", PIXELS, "Margin"),
  marginWidth: resource("marginWidth", PIXELS),
  marginHeight: resource("marginHeight", PIXELS),
  marginLeft: resource("marginLeft", PIXELS),
  marginRight: resource("marginRight", PIXELS),
  marginTop: resource("marginTop", PIXELS),
  marginBottom: resource("marginBottom", PIXELS),
};

export const DPI: Resource<number> = resource("dpi", NUMBER);

/** All that stand directly under the program's name. */
export const FRAME_RESOURCES: readonly Resource<unknown>[] = [
  ...Object.values(FRAME),
  TOOLKIT.borderColor,
  TOOLKIT.borderWidth,
  resource("pointerColor", EMACS_COLOR, "Foreground"),
  resource("scrollBarForeground", EMACS_COLOR),
  ...unseen(`alpha alphaBackground autoLower:AutoRaiseLower autoRaise:AutoRaiseLower bitmapIcon cursorBlink displayType
    fontBackend fullscreen iconic iconName:Title inhibitDoubleBuffering inputStyle name
    paneFont:Font privateColormap selectionFont selectionTimeout synchronous tabBar title useXIM
    visualClass waitForWM`),
];

export const ALL_RESOURCES: readonly Resource<unknown>[] = [
  ...Object.values(TOOLKIT),
  ...FRAME_RESOURCES,
  ...Object.values(FACE),
  resource("buttonForeground", TOOLKIT_COLOR),
  resource("disabledForeground", TOOLKIT_COLOR),
  resource("troughColor", TOOLKIT_COLOR),
  ...unseen(`attributeBackgroundPixmap attributeDistantForeground attributeExtend attributeFoundry attributeInherit
    attributeOverline attributeStipple attributeStrikeThrough attributeWidth beNiceToColormap bottomShadowContrast
    cursor fontSet highlightThickness labelString renderTable thickness topShadowContrast translations`),
];
