// Slides a shape by the numbers in its attributes. Not every browser can do that with CSS.

/** Milliseconds. */
export const SLIDE = 650;
/** A gene that moves no further than this only makes room for a cut. */
const OPENING = 53;
const NUMBER = /-?\d+(?:\.\d+)?/g;
const calm = matchMedia("(prefers-reduced-motion: reduce)");
/** The slide that each attribute is in. @type {WeakMap<Element, Record<string, object>>} */
const under = new WeakMap();

export const isCalm = () => calm.matches;

/** @param {Element} element @param {string} name @param {string} value */
export function slide(element, name, value) {
  const before = element.getAttribute(name) ?? "";
  const token = {};
  under.set(element, { ...under.get(element), [name]: token });
  if (before === value) return;
  if (isCalm() || before.replace(NUMBER, "") !== value.replace(NUMBER, "")) {
    return element.setAttribute(name, value);
  }
  const [from, to] = [before, value].map((text) => (text.match(NUMBER) ?? []).map(Number));
  // Genes that trade places along a line swing past each other, so that a stretch seems to turn.
  const along = element.classList.contains("gene") && from[1] === to[1];
  const lift =
    along && Math.abs(to[0] - from[0]) > OPENING
      ? Math.max(-34, Math.min(34, (to[0] - from[0]) / 3))
      : 0;
  const began = performance.now();
  requestAnimationFrame(function frame() {
    if (under.get(element)?.[name] !== token) return;
    const time = Math.min(1, (performance.now() - began) / SLIDE);
    const part = (1 - Math.cos(Math.PI * time)) / 2;
    const now = from.map((number, i) => number + (to[i] - number) * part);
    if (lift) now[1] -= lift * Math.sin(Math.PI * part);
    let i = 0;
    element.setAttribute(name, time < 1 ? value.replace(NUMBER, () => now[i++].toFixed(1)) : value);
    if (time < 1) requestAnimationFrame(frame);
  });
}
