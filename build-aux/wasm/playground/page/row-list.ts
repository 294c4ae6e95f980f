import { element, scrolledTo } from "./dom";

const ROW_HEIGHT = 22; // As in results.css.
const SPARE_ROWS = 10;

export interface Rows {
  draw(row: number): HTMLElement;
  /** The user has moved to this row. */
  choose(row: number): void;
}

/** A list of any length, of which only the rows in sight exist. One of them may be the current. */
export class RowList {
  private readonly content = element("div", "rows");
  private count = 0;
  current: number | undefined;

  constructor(
    private readonly frame: HTMLElement,
    private readonly rows: Rows,
  ) {
    frame.append(this.content);
    frame.addEventListener("scroll", () => this.draw());
    frame.addEventListener("keydown", (event) => this.takeKey(event));
    new ResizeObserver(() => this.draw()).observe(frame);
  }

  resize(count: number): void {
    this.count = count;
    this.current = undefined;
    this.content.style.height = `${count * ROW_HEIGHT}px`;
    this.draw();
  }

  moveTo(row: number | undefined): void {
    this.current = row;
    if (row !== undefined) {
      const { scrollTop, clientHeight } = this.frame;
      const above = (row - 1) * ROW_HEIGHT;
      this.frame.scrollTop = scrolledTo(scrollTop, clientHeight, above, 3 * ROW_HEIGHT);
    }
    this.draw();
  }

  /** Scrolls sideways, if need be, until the stretch is in sight. Both are in pixels. */
  showStretch(start: number, width: number): void {
    const { scrollLeft, clientWidth } = this.frame;
    this.frame.scrollLeft = scrolledTo(scrollLeft, clientWidth, start, width);
  }

  private draw(): void {
    const top = Math.floor(this.frame.scrollTop / ROW_HEIGHT);
    const end = Math.min(top + this.pageSize + SPARE_ROWS, this.count);
    const first = Math.min(Math.max(top - SPARE_ROWS, 0), end);
    const drawn = Array.from({ length: end - first }, (_, index) => this.drawRow(first + index));
    this.content.style.paddingTop = `${first * ROW_HEIGHT}px`;
    this.content.replaceChildren(...drawn);
    const active = drawn[(this.current ?? -1) - first];
    this.frame.setAttribute("aria-activedescendant", active?.id ?? "");
  }

  private drawRow(row: number): HTMLElement {
    const drawn = this.rows.draw(row);
    drawn.id = `${this.frame.id}-${row}`;
    drawn.ariaSelected = String(row === this.current);
    drawn.addEventListener("click", () => this.rows.choose(row));
    return drawn;
  }

  private get pageSize(): number {
    return Math.floor(this.frame.clientHeight / ROW_HEIGHT);
  }

  private takeKey(event: KeyboardEvent): void {
    const from = this.current ?? -1;
    const goals: Partial<Record<string, number>> = {
      ArrowDown: from + 1,
      ArrowUp: from - 1,
      PageDown: from + this.pageSize,
      PageUp: from - this.pageSize,
      Home: 0,
      End: this.count,
    };
    const goal = goals[event.key];
    if (goal !== undefined && this.count > 0) {
      event.preventDefault();
      this.rows.choose(Math.min(Math.max(goal, 0), this.count - 1));
    }
  }
}
