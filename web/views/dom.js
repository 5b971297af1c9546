// Small helpers. User text reaches the page only as text nodes and attribute values.

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** An element with a value or a disabled state. @param {string} id */
export const control = (id) => /** @type {HTMLInputElement} */ (byId(id));

/**
 * @param {string} tag
 * @param {Record<string, string>} attributes
 * @param {...(Node | string)} children
 */
export function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** @param {string} label @param {() => void} action @param {Record<string, string>} [attributes] */
export function button(label, action, attributes = {}) {
  const element = make("button", { type: "button", ...attributes }, label);
  element.onclick = action;
  return element;
}

/** @param {string[]} headings @param {(Node | string)[][]} rows */
export function table(headings, rows) {
  const head = make("tr", {}, ...headings.map((heading) => make("th", { scope: "col" }, heading)));
  const body = rows.map((cells) => make("tr", {}, ...cells.map((cell) => make("td", {}, cell))));
  return make("table", {}, make("thead", {}, head), make("tbody", {}, ...body));
}

/** The element with this attribute that an event happened in. @param {Event} event @param {string} name */
export const around = (event, name) => /** @type {Element} */ (event.target).closest?.(`[${name}]`);

/** @param {number} number @param {string} noun */
export const count = (number, noun) =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

/** @param {K} k */
export const symbol = (k) =>
  k === "dcj" ? "DCJ" : "σ" + k.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);

/**
 * A click, or Enter or Space. `act` says whether the event was its own.
 * @param {HTMLElement} element
 * @param {(event: Event) => boolean} act
 */
export function onPress(element, act) {
  element.addEventListener("click", act);
  element.addEventListener("keydown", (event) => {
    if ((event.key === "Enter" || event.key === " ") && act(event)) event.preventDefault();
  });
}

/** As people write a number, also 2,5 and 2½. @param {HTMLInputElement} field */
export const numberIn = ({ value }) =>
  value.trim() ? Number(value.replace(",", ".").replace(/\s*(½|1\/2)/, ".5")) : NaN;

/** Enter in a field. A frame without allow-forms would swallow a form's submission. @param {HTMLElement} field @param {() => void} act */
export function onEnter(field, act) {
  field.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    act();
  });
}
