import { byId, prose } from "./dom";

const SHOWN_MILLISECONDS = 6000;

/** A few words that fade by themselves. */
export function announce(text: string): void {
  const toast = byId("toast");
  toast.replaceChildren(...prose(text));
  toast.getAnimations().forEach((animation) => animation.cancel());
  const frames = { opacity: [0, 1, 1, 0], offset: [0, 0.02, 0.95, 1] };
  toast.animate(frames, SHOWN_MILLISECONDS);
}

/** A line that stays in a pane. No text hides it. */
export function setBanner(id: string, text: string): void {
  byId(id).hidden = text === "";
  byId(`${id}-text`).replaceChildren(...prose(text));
}
