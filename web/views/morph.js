// Changes a picture in place, so that focus stays and CSS can animate what moved.

/**
 * Python's writer has escaped all text. The HTML parser is several times faster than the XML one.
 * @param {string} svg
 */
function parse(svg) {
  const template = document.createElement("template");
  template.innerHTML = svg;
  return /** @type {ChildNode} */ (template.content.firstChild);
}

/** @param {Element} container @param {string | null | undefined} svg @param {boolean} inPlace */
export function setPicture(container, svg, inPlace) {
  if (!svg) return container.replaceChildren();
  if (!inPlace || !container.firstChild) return container.replaceChildren(parse(svg));
  /** @type {[ChildNode, ChildNode][]} */
  const pairs = [[container.firstChild, parse(svg)]];
  for (const [old, fresh] of pairs) {
    if (old.isEqualNode(fresh)) continue;
    if (!(old instanceof Element && fresh instanceof Element) || old.tagName !== fresh.tagName) {
      old.replaceWith(fresh);
      continue;
    }
    for (const name of old.getAttributeNames()) {
      if (!fresh.hasAttribute(name) && name !== "style") old.removeAttribute(name);
    }
    for (const { name, value } of fresh.attributes) {
      if (old.getAttribute(name) !== value) old.setAttribute(name, value);
    }
    const [before, after] = [[...old.childNodes], [...fresh.childNodes]];
    before.forEach((child, i) =>
      i < after.length ? pairs.push([child, after[i]]) : child.remove(),
    );
    for (const child of after.slice(before.length)) old.append(child);
  }
}
