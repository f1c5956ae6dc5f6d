import type { Widget } from "../../widget.ts";

export interface Page {
  readonly content: Widget;
  label: Widget | undefined;
}

/** A page that has a tab. */
export interface Tab extends Page {
  readonly label: Widget;
}

export function isTab(page: Page): page is Tab {
  return page.content.visible && page.label !== undefined;
}

export function packsAtEnd({ content }: Page): boolean {
  return content.packing.choice("tab-pack", ["start", "end"], "start") === "end";
}

export function expands({ content }: Page): boolean {
  return content.packing.flag("tab-expand", false);
}

/** In the order that their tabs are read in. */
export function inReadingOrder<T extends Page>(pages: readonly T[]): T[] {
  return [...pages.filter((page) => !packsAtEnd(page)), ...pages.filter(packsAtEnd).reverse()];
}
