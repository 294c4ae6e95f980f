import { hashOf, type Work, workIn } from "./link";
import { announce } from "./notice";

const PAUSE_MILLISECONDS = 400;

/** Keeps the user's work in the page's address, so that reloading and going back lose nothing. */
export class Address {
  private timer: number | undefined;

  constructor(private readonly currentWork: () => Work) {}

  async read(): Promise<Work | undefined> {
    clearTimeout(this.timer);
    try {
      return await workIn(location.hash);
    } catch {
      announce("This link is damaged. It may have been cut short.");
      return undefined;
    }
  }

  saveSoon(): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.save(), PAUSE_MILLISECONDS);
  }

  async save(): Promise<void> {
    clearTimeout(this.timer);
    history.replaceState(null, "", await hashOf(this.currentWork()));
  }

  /** Leaves the present work one step back in the history. */
  async turnPage(): Promise<void> {
    await this.save();
    history.pushState(null, "");
  }
}
