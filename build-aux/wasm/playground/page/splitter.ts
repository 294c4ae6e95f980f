const LEAST_PERCENT = 15;
const PERCENT_PER_KEY = 5;

/** Lets a pointer or the arrow keys move a separator. It sets `--split` on the element around it. */
export function makeMovable(separator: HTMLElement): void {
  const area = separator.parentElement as HTMLElement;
  const moveTo = (percent: number): void => {
    const kept = Math.min(Math.max(percent, LEAST_PERCENT), 100 - LEAST_PERCENT);
    separator.ariaValueNow = String(Math.round(kept));
    area.style.setProperty("--split", `${kept}%`);
  };
  separator.onpointerdown = (event) => {
    event.preventDefault();
    separator.setPointerCapture(event.pointerId);
  };
  separator.onpointermove = ({ pointerId, clientX, clientY }) => {
    if (separator.hasPointerCapture(pointerId)) {
      const { left, top, width, height } = area.getBoundingClientRect();
      const isUpright = separator.ariaOrientation === "vertical";
      moveTo(100 * (isUpright ? (clientX - left) / width : (clientY - top) / height));
    }
  };
  separator.onkeydown = (event) => {
    if (event.key.startsWith("Arrow")) {
      event.preventDefault();
      const direction = ["ArrowLeft", "ArrowUp"].includes(event.key) ? -1 : 1;
      moveTo(Number(separator.ariaValueNow) + direction * PERCENT_PER_KEY);
    }
  };
}
