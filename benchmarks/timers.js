// Runs in the page before its own script: stopwatches that wait for a state and its painting.

/** The page's time at which `done()` first held and a frame had been painted. */
window.until = (done) =>
  new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error(`never: ${done}`)), 120000);
    const observer = new MutationObserver(check);
    function check() {
      if (!done()) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    }
    observer.observe(document, { subtree: true, childList: true, attributes: true });
    check();
  });

window.one = (selector) => document.querySelector(selector);
window.drawn = () => window.one("#viewport[aria-busy=false] svg") && window.one("#cancel").hidden;
window.resolved = () => window.one("#resolution").ariaBusy === "false";
window.answered = () => window.one("#distance").textContent;

/** Seconds from an action to a state. */
window.timed = async (act, done) => {
  const began = performance.now();
  act();
  for (let i = 0; i < 20; i++) await Promise.resolve(); // for the state to reach the views
  return ((await window.until(done)) - began) / 1000;
};

/** The slowest of the frames while the picture scrolls, but for one in twenty, in milliseconds. */
window.panning = async () => {
  const frames = [];
  let last = await new Promise(requestAnimationFrame);
  for (let i = 0; i < 60; i++) {
    window.one("#viewport").scrollBy(4, i < 30 ? 12 : -12);
    const now = await new Promise(requestAnimationFrame);
    frames.push(now - last);
    last = now;
  }
  return frames.sort((a, b) => b - a)[3];
};

window.firstPicture = window.until(() => window.one("#viewport .vertex")).catch(() => {});
