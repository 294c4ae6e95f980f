// Text enters the page only through these functions, as text nodes and never as markup.

export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function span(className: string, ...children: (Node | string)[]): HTMLElement {
  return element("span", className, ...children);
}

/** A message, with what it has in backticks shown as code. */
export function prose(text: string): (Node | string)[] {
  const parts = text.split(/`([^`]+)`/);
  return parts.map((part, index) => (index % 2 === 1 ? element("code", "", part) : part));
}

/** The nearest position of scrolling at which a stretch is in sight. All are in pixels. */
export function scrolledTo(position: number, sight: number, start: number, size: number): number {
  return Math.min(Math.max(position, start + size - sight), start);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
