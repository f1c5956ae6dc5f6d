// An assistant's pages, and the buttons that each kind of page has.
import type { Widget } from "../widget.ts";

/** From the end of the action area. `visible` is how they are until the assistant opens. */
export const ASSISTANT_BUTTONS = [
  { name: "apply", label: "_Apply", visible: false },
  { name: "next", label: "_Next", visible: true },
  { name: "back", label: "_Back", visible: true },
  { name: "finish", label: "_Finish", visible: false },
  { name: "cancel", label: "_Cancel", visible: true },
  { name: "close", label: "_Close", visible: false },
] as const;

export type AssistantButton = (typeof ASSISTANT_BUTTONS)[number]["name"];

/** GtkAssistantPageType, in its order, each with the button that goes on from it. */
const MAIN_BUTTONS = {
  content: "next",
  intro: "next",
  confirm: "apply",
  summary: "close",
  progress: "next",
  custom: undefined,
} as const;

type PageType = keyof typeof MAIN_BUTTONS;

export interface Page {
  readonly widget: Widget;
  readonly type: PageType;
  readonly title: string;
  readonly isComplete: boolean;
}

export function pageOf(widget: Widget): Page {
  const { packing } = widget;
  const type = packing.choice("page-type", Object.keys(MAIN_BUTTONS) as PageType[], "content");
  return {
    widget,
    type,
    title: packing.string("title") ?? "",
    isComplete: packing.flag("complete", type === "summary"),
  };
}

function visibleAfter(page: Page, pages: readonly Page[]): Page[] {
  return pages.slice(pages.indexOf(page) + 1).filter(({ widget }) => widget.visible);
}

/** Whether "Finish" would skip some complete pages, and arrive at a last one. */
function canFinish(page: Page, pages: readonly Page[]): boolean {
  const later = visibleAfter(page, pages);
  const stop = later.findIndex(({ type, isComplete }) => type !== "content" || !isComplete);
  return page.type === "content" && stop > 0 && /confirm|summary/.test(later[stop]?.type ?? "");
}

/** How many buttons the action area keeps room for, on account of this page. */
export function roomForButtons(page: Page, pages: readonly Page[]): number {
  return page.widget.visible ? 2 + Number(page !== pages[0]) + Number(canFinish(page, pages)) : 0;
}

/** The buttons of the page that an assistant opens with. Those that are `waiting` are disabled until it is complete. */
export function buttonsFor(
  page: Page,
  pages: readonly Page[],
): { shown: AssistantButton[]; waiting: AssistantButton[]; preferred: AssistantButton | undefined } {
  const { type } = page;
  const main = MAIN_BUTTONS[type];
  const shown: AssistantButton[] = [];
  if (main && (type !== "progress" || visibleAfter(page, pages).length > 0)) shown.push(main);
  if (type !== "summary" && type !== "custom") shown.push("cancel");
  if (canFinish(page, pages)) shown.push("finish");
  return { shown, waiting: shown.filter((name) => name !== "cancel" || type === "progress"), preferred: main };
}
