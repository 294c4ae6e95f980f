// A button with data-hides="PART" shows and hides that part of every production, and the browser
// remembers the choice. A book's print page runs this once for each chapter, to the same effect.
document.addEventListener("DOMContentLoaded", () => {
  "use strict";
  const storageKey = (part) => `parsuna-hide-${part}`;
  // A browser may refuse storage to a local file. The choice then lasts for the page.
  const withStorage = (use) => {
    try {
      return use(localStorage);
    } catch {
      return null;
    }
  };
  const setHidden = (part, isHidden) => {
    document.body.classList.toggle(`g-hide-${part}`, isHidden);
    for (const button of document.querySelectorAll(`[data-hides="${part}"]`)) {
      button.setAttribute("aria-pressed", String(!isHidden));
    }
  };
  const toggle = (button) => {
    const part = button.dataset.hides;
    const isHidden = button.getAttribute("aria-pressed") === "true";
    const top = button.getBoundingClientRect().top;
    setHidden(part, isHidden);
    scrollBy(0, button.getBoundingClientRect().top - top);
    withStorage((storage) => storage.setItem(storageKey(part), String(isHidden)));
  };
  for (const button of document.querySelectorAll("[data-hides]")) {
    const part = button.dataset.hides;
    button.hidden = false;
    button.onclick = () => toggle(button);
    if (withStorage((storage) => storage.getItem(storageKey(part))) === "true") {
      setHidden(part, true);
    }
  }
});
