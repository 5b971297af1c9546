// The glossary in the page: a term explains itself on hover, focus or tap.
import { boot } from "../boot.js";
import { byId, make } from "./dom.js";

/** The longest names are tried first, so that "breakpoint graph" is not taken for "breakpoint". */
const TERMS = [...boot.glossary].sort((a, b) => b.name.length - a.name.length);
/** @param {Term} term */
function forms({ name, pattern }) {
  const word = /^[a-z]\w/.test(name)
    ? `[${name[0]}${name[0].toUpperCase()}]${name.slice(1)}s?`
    : name;
  return `(${[pattern, word].filter(Boolean).join("|")})`;
}
const ANY = new RegExp(
  `(?<![\\p{L}\\p{N}-])(?:${TERMS.map(forms).join("|")})(?![\\p{L}\\p{N}-])`,
  "gu",
);

/** @param {RegExpMatchArray} match */
const termOf = (match) => TERMS[match.slice(1).findIndex(Boolean)];

/** Text with the first use of each term marked. @param {string} text @param {Set<Term>} [seen] */
export function withTerms(text, seen = new Set()) {
  /** @type {(Node | string)[]} */
  const parts = [];
  let at = 0;
  for (const match of text.matchAll(ANY)) {
    const term = termOf(match);
    if (seen.has(term)) continue;
    seen.add(term);
    const attributes = { class: "term", "data-term": term.name, role: "button", tabindex: "0" };
    parts.push(text.slice(at, match.index), make("span", attributes, match[0]));
    at = match.index + match[0].length;
  }
  return [...parts, text.slice(at)];
}

/** Left alone if it is the same, so that a term keeps the focus. @param {string} id @param {string} text */
export function setText(id, text) {
  if (byId(id).textContent !== text) byId(id).replaceChildren(...withTerms(text));
}

/** In prose that is already in the page. A term needs no mark where it is defined. @param {Element} root */
export function markTerms(root) {
  const seen = new Set();
  for (const { textContent } of root.querySelectorAll("dfn")) withTerms(textContent ?? "", seen);
  for (const element of root.querySelectorAll("p, li, .gloss")) {
    for (const node of [...element.childNodes]) {
      if (node instanceof Text) node.replaceWith(...withTerms(node.data, seen));
    }
  }
}

export function showTerms() {
  const tip = byId("tip");
  /** @type {Element | null} */
  let owner = null;

  /** @param {EventTarget | null} target */
  function explain(target) {
    if (target === tip) return;
    owner?.removeAttribute("aria-describedby");
    // An entry of a figure's legend is explained by its words.
    owner = target instanceof Element ? target.closest("[data-term], .entry") : null;
    const named = owner?.getAttribute("data-term");
    const [match] = owner && !named ? (owner.textContent ?? "").matchAll(ANY) : [];
    const term = match ? termOf(match) : TERMS.find(({ name }) => name === named);
    tip.hidden = !term;
    if (!owner || !term) return;
    owner.setAttribute("aria-describedby", "tip");
    tip.textContent = `${term.name}: ${term.meaning}`;
    const box = owner.getBoundingClientRect();
    const room = document.documentElement.clientWidth - tip.offsetWidth - 8;
    const below = box.bottom + tip.offsetHeight + 8 < innerHeight;
    tip.style.left = `${scrollX + Math.max(8, Math.min(box.left, room))}px`;
    tip.style.top = `${scrollY + (below ? box.bottom + 2 : box.top - tip.offsetHeight - 2)}px`;
  }
  for (const type of ["pointerover", "focusin", "click"]) {
    addEventListener(type, ({ target }) => explain(target));
  }
  window.addEventListener("keydown", ({ key }) => key === "Escape" && explain(null));

  byId("glossary").append(
    ...boot.glossary.flatMap(({ name, meaning }) => [
      make("dt", {}, name),
      make("dd", {}, meaning),
    ]),
  );
}
