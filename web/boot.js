/** What the build wrote into the page: the first answer, the gallery and the list of assets. */
export const boot = /** @type {Boot} */ (
  JSON.parse(document.getElementById("boot")?.textContent ?? "")
);
