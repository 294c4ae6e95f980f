// Inspects the page in each frame of this one, and writes the faults as JSON into #faults.
"use strict";

const TOLERANCE = 0.5;

function edgesOf(element) {
  const { x, y, width, height } = element.getBBox();
  return { left: x, top: y, right: x + width, bottom: y + height };
}

function holds(outer, inner) {
  return (
    inner.left >= outer.left - TOLERANCE &&
    inner.top >= outer.top - TOLERANCE &&
    inner.right <= outer.right + TOLERANCE &&
    inner.bottom <= outer.bottom + TOLERANCE
  );
}

function overlap(one, other) {
  return (
    one.left < other.right - TOLERANCE &&
    other.left < one.right - TOLERANCE &&
    one.top < other.bottom - TOLERANCE &&
    other.top < one.bottom - TOLERANCE
  );
}

// The rectangle that each straight piece and each corner of the rails lies in.
function railPieces(svg) {
  const pieces = [];
  let [x, y] = [0, 0];
  const data = svg.querySelector(".rr-rails").getAttribute("d");
  for (const [, command, text] of data.matchAll(/([MHVa])([^MHVa]*)/g)) {
    const numbers = text.split(" ").map(Number);
    const [fromX, fromY] = [x, y];
    [x, y] = {
      M: numbers,
      H: [numbers[0], y],
      V: [x, numbers[0]],
      a: [x + numbers[5], y + numbers[6]],
    }[command];
    if (command !== "M") {
      const [left, right] = [Math.min(x, fromX), Math.max(x, fromX)];
      pieces.push({ left, right, top: Math.min(y, fromY), bottom: Math.max(y, fromY) });
    }
  }
  return pieces;
}

function* diagramFaults(svg) {
  const { width, height } = svg.viewBox.baseVal;
  if (!holds({ left: 0, top: 0, right: width, bottom: height }, edgesOf(svg))) {
    yield "the drawing leaves the picture";
  }
  for (const text of svg.querySelectorAll(".rr-box text")) {
    if (!holds(edgesOf(text.parentNode.querySelector("rect")), edgesOf(text))) {
      yield `a label leaves its box: ${text.textContent}`;
    }
  }
  const solids = [...svg.querySelectorAll(".rr-box rect, :scope > text")].map(edgesOf);
  if (solids.some((one, index) => solids.slice(0, index).some((other) => overlap(one, other)))) {
    yield "boxes overlap";
  }
  if (railPieces(svg).some((piece) => solids.some((solid) => overlap(piece, solid)))) {
    yield "a rail runs through a box";
  }
}

function shownDiagrams(element) {
  return [...element.querySelectorAll("svg")].filter((svg) => svg.getClientRects().length > 0);
}

function* productionFaults(production) {
  const diagrams = shownDiagrams(production);
  if (diagrams.length !== 1) {
    yield `${diagrams.length} diagrams show`;
  }
  for (const svg of diagrams) {
    yield* diagramFaults(svg);
  }
}

function* linkFaults(page) {
  const ids = [...page.querySelectorAll("[id]")].map((element) => element.id);
  if (new Set(ids).size < ids.length) {
    yield "two elements have one id";
  }
  for (const link of page.querySelectorAll("a")) {
    const url = link.getAttribute("href");
    const isAlive = url.startsWith("#") ? page.getElementById(url.slice(1)) : /^https?:/.test(url);
    if (!isAlive) {
      yield `a link is dead: ${url}`;
    }
  }
}

function* controlFaults(page) {
  const button = page.querySelector('[data-hides="diagrams"]');
  button.click();
  const shownWhenOff = shownDiagrams(page).length;
  button.click();
  if (shownWhenOff > 0 || shownDiagrams(page).length === 0) {
    yield "the switch for diagrams does not work";
  }
  const filter = page.getElementById("filter");
  if (filter) {
    const name = page.querySelector("nav a").textContent;
    filter.value = name;
    filter.dispatchEvent(new Event("input"));
    const found = [...page.querySelectorAll("nav a:not([hidden])")].map((link) => link.textContent);
    if (!found.includes(name) || !found.every((other) => RegExp(name, "i").test(other))) {
      yield "the filter does not work";
    }
  }
}

function* pageFaults(page) {
  if (page.defaultView.hacked || page.scripts.length !== 1 || page.querySelector("[src]")) {
    yield "grammar text became markup";
  }
  if (page.documentElement.scrollWidth > page.defaultView.innerWidth) {
    yield "the page scrolls sideways";
  }
  for (const production of page.querySelectorAll('[id^="grammar-"]')) {
    for (const fault of productionFaults(production)) {
      yield `${production.id}: ${fault}`;
    }
  }
  yield* linkFaults(page);
  yield* controlFaults(page);
}

addEventListener("load", () => {
  const faults = {};
  for (const frame of document.querySelectorAll("iframe")) {
    faults[frame.name] = ["1200", "375"].flatMap((width) => {
      frame.width = width;
      return [...pageFaults(frame.contentDocument)].map((fault) => `at ${width}px: ${fault}`);
    });
  }
  document.getElementById("faults").textContent = JSON.stringify(faults);
});
