export type Child = Node | string | false | null | undefined;

type Tags = HTMLElementTagNameMap;

/** Makes an element from `tag.class.class`. Strings become text nodes, so no user's text is ever parsed as markup. */
export function h<K extends keyof Tags>(
  selector: K | `${K}.${string}`,
  properties: Partial<Omit<Tags[K], "style">> = {},
  ...children: readonly Child[]
): Tags[K] {
  const [tag, ...classes] = selector.split(".");
  const element = Object.assign(document.createElement(tag as K), properties);
  element.classList.add(...classes);
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: readonly Child[]): void {
  element.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

/** Sets custom properties, which the style sheets turn into positions and sizes. */
export function setVariables(element: HTMLElement, variables: Readonly<Record<string, number | string>>): void {
  for (const [name, value] of Object.entries(variables)) element.style.setProperty(`--${name}`, String(value));
}
