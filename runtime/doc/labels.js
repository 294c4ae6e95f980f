// A book's search index takes in all text, so labels come as attributes and become text here.
// mdBook puts footnotes after this script, so it waits for the whole page.
document.addEventListener("DOMContentLoaded", () => {
  "use strict";
  // mdBook wraps the words that were searched for in <mark>, which SVG does not draw.
  const unmarker = new MutationObserver(() => {
    for (const mark of document.querySelectorAll(".g-diagram mark")) {
      mark.replaceWith(...mark.childNodes);
    }
  });
  for (const element of document.querySelectorAll(".g-block [data-label]")) {
    element.textContent = element.dataset.label;
    element.removeAttribute("data-label");
    unmarker.observe(element, { childList: true });
  }
});
