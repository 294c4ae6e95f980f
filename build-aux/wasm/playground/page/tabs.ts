import { byId } from "./dom";

/** A list of tabs, each of which controls a panel. */
export class Tabs {
  private readonly tabs: HTMLElement[];

  constructor(
    list: HTMLElement,
    private readonly onChange: () => void,
  ) {
    this.tabs = [...list.querySelectorAll<HTMLElement>("[role=tab]")];
    this.tabs.forEach((tab, index) => {
      tab.onclick = () => this.open(tab);
      tab.onkeydown = (event) => this.takeKey(event, index);
    });
  }

  /** The id of the open tab. */
  get current(): string | undefined {
    return this.tabs.find((tab) => tab.ariaSelected === "true")?.id;
  }

  private open(chosen: HTMLElement): void {
    for (const tab of this.tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(tab.getAttribute("aria-controls") ?? "").hidden = tab !== chosen;
    }
    chosen.focus();
    this.onChange();
  }

  private takeKey(event: KeyboardEvent, index: number): void {
    const goals: Partial<Record<string, number>> = {
      ArrowRight: (index + 1) % this.tabs.length,
      ArrowLeft: index - 1,
      Home: 0,
      End: -1,
    };
    const tab = this.tabs.at(goals[event.key] ?? Infinity);
    if (tab) {
      event.preventDefault();
      this.open(tab);
    }
  }
}
