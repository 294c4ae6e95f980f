// Narrows the summary to the names that hold what is typed. Enter goes to the best of them.
(() => {
  "use strict";
  const filter = document.getElementById("filter");
  const groups = [...document.querySelectorAll("nav details")];
  const links = [...document.querySelectorAll("nav a")];
  const isBesideText = matchMedia("(min-width: 961px)").matches;
  const narrow = () => {
    const query = filter.value.trim().toLowerCase();
    for (const link of links) {
      link.hidden = !link.textContent.toLowerCase().includes(query);
    }
    for (const group of groups) {
      group.hidden = !group.querySelector("a:not([hidden])");
      group.open = query !== "" || isBesideText;
    }
    document.getElementById("no-match").hidden = links.some((link) => !link.hidden);
  };
  const goToBest = () => {
    const shown = links.filter((link) => !link.hidden);
    const query = filter.value.trim().toLowerCase();
    const best = shown.find((link) => link.textContent.toLowerCase() === query) ?? shown[0];
    best?.click();
  };
  filter.addEventListener("input", narrow);
  filter.addEventListener("keydown", (event) => event.key === "Enter" && goToBest());
  document.querySelector(".tools").hidden = false;
  narrow();
})();
