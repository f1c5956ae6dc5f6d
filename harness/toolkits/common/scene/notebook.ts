import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { type ContainerProps, node, toPropertySet, type WidgetNode } from "./define.ts";

export interface NotebookProps extends ContainerProps {
  readonly tabPos?: "left" | "right" | "top" | "bottom";
  /** The page that shows, counted from 0. */
  readonly page?: number;
  readonly showTabs?: boolean;
  readonly showBorder?: boolean;
  /** Shows arrows when the tabs do not fit. */
  readonly scrollable?: boolean;
  readonly homogeneous?: boolean;
  readonly tabHborder?: number;
  readonly tabVborder?: number;
  /** Widgets before and after the tabs. */
  readonly actionStart?: WidgetNode;
  readonly actionEnd?: WidgetNode;
  /** The scroll arrow that `state` applies to. */
  readonly part?: "backward" | "secondary-forward" | "secondary-backward" | "forward";
}

export interface NotebookPage {
  /** Text, or any widget. The default is "Page 1", "Page 2" and so on. */
  readonly tab?: string | WidgetNode;
  readonly content: WidgetNode;
  readonly tabExpand?: boolean;
  readonly tabFill?: boolean;
  readonly tabPack?: "start" | "end";
}

function inRole(role: string, child: WidgetNode | undefined): WidgetNode[] {
  return child ? [{ ...child, role }] : [];
}

function pageNodes({ tab, content, ...packing }: NotebookPage): WidgetNode[] {
  if (!content?.packing)
    throw new InputError("each page of a notebook must be { tab, content }, with a widget as its content");
  const [tabLabel, widget] = typeof tab === "string" ? [tab, undefined] : [undefined, tab];
  const values = { ...content.packing.values, ...toPropertySet({ ...packing, tabLabel }).values };
  return [{ ...content, packing: { values } }, ...inRole("tab", widget)];
}

/** @example notebook({ tabPos: "left" }, { tab: "General", content: label({ label: "Text" }) }) */
export function notebook(props: NotebookProps = {}, ...pages: NotebookPage[]): WidgetNode {
  const { actionStart, actionEnd, ...rest } = props;
  const actions = [...inRole("action-start", actionStart), ...inRole("action-end", actionEnd)];
  return node("GtkNotebook", rest, [...pages.flatMap(pageNodes), ...actions]);
}
