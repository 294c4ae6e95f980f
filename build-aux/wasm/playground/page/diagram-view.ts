import { element, span } from "./dom";

/** Takes only the drawing from the compiler's page, in which the grammar's text is escaped. */
function cardOf(production: Element): HTMLElement[] {
  const drawings = [...production.querySelectorAll(".g-diagram svg")];
  const badges = [...production.querySelectorAll(".g-badge")];
  const name = production.querySelector("h3")?.textContent ?? "";
  const heading = element("h3", "", name, ...badges.map((each) => span("badge", each.textContent)));
  const card = element("section", "card", heading, element("div", "drawing", ...drawings));
  card.id = production.id;
  card.tabIndex = -1;
  return drawings.length > 0 ? [card] : [];
}

/** The railroad diagrams. A box leads to the diagram of what it names. */
export class DiagramView {
  constructor(private readonly frame: HTMLElement) {
    frame.addEventListener("click", (event) => this.followLink(event));
  }

  /** Takes the page that `parsuna doc` writes. */
  show(page: string): void {
    const inert = new DOMParser().parseFromString(page, "text/html");
    this.frame.replaceChildren(...[...inert.querySelectorAll(".g-production")].flatMap(cardOf));
  }

  // The address holds the user's work, so a link must not change it.
  private followLink(event: MouseEvent): void {
    const anchor = (event.target as Element).closest("a")?.getAttribute("href");
    if (anchor) {
      event.preventDefault();
      const card = document.getElementById(anchor.slice(1));
      card?.scrollIntoView({ block: "nearest" });
      card?.focus({ preventScroll: true });
    }
  }
}
