// Guessing a hidden distance: the field, Check and Reveal, and what follows them.
import { answer, exerciseView, state, update, watch } from "../state/store.js";
import { fail } from "../state/work.js";
import { foldName } from "../views/copies.js";
import { byId, control, numberIn, onEnter } from "../views/dom.js";
import { attempt, exerciseKey, follow, note } from "./attempts.js";
import { verdictOn } from "./hints.js";
import { keepFocus } from "./panel.js";
import { practise } from "./practice.js";

/** The `exerciseKey` whose answer was just guessed or revealed here, or "". */
let finished = "";

/** The tally of the student's present squares, if the picture shows them. */
export const played = () => state.picture?.played ?? null;

/** Connect the field for the distance, and the buttons that judge it or give it away. */
export function showGuess() {
  const field = control("guess");
  field.oninput = () => note({ guess: field.value });
  onEnter(field, () => byId(byId("check").offsetParent ? "check" : "after-distance").click());
  byId("check").onclick = check;
  byId("reveal").onclick = () => finish("");
  byId("want-check").onclick = () => {
    byId("exercise-panel").classList.remove("guarded");
    field.focus();
  };
  byId("another").onclick = () => {
    keepFocus();
    practise(attempt().level ?? 1).catch(fail);
  };
  byId("resume").onclick = () => {
    keepFocus();
    update({ hidden: true, view: exerciseView(), step: 0 });
  };

  follow([], () => {
    if (field.value !== attempt().guess) field.value = attempt().guess;
  });
  watch(["input", "exercise", "hidden"], showEnding);
  watch(["k"], () => (byId("verdict").textContent = ""));
  // A hint on the student's squares does not hold for other squares.
  watch(["moves"], () => state.hidden && (byId("verdict").textContent = ""));
  watch(["reading"], () => {
    byId("task").textContent = `${task(state.reading?.copies ?? 2)} What is the distance?`;
  });
}

/** @param {number} copies */
function task(copies) {
  if (copies === 1) return "Draw the graph on paper.";
  if (copies === 2) return "Switch squares until you cannot score more.";
  return `Switching squares needs two copies, so the ${foldName(copies)} is given. Draw its graph with D on paper.`;
}

/** After a right guess or Reveal, offer a way on. At any other time, start afresh. */
function showEnding() {
  if (state.hidden || finished !== exerciseKey()) {
    finished = "";
    byId("verdict").textContent = "";
  }
  byId("another").hidden = !finished || !attempt().level;
  byId("resume").hidden = !finished || !state.exercise;
  // In homework, Check and Reveal come only when they are asked for.
  byId("exercise-panel").classList.toggle("guarded", Boolean(state.exercise));
}

/** Judge the guess. The right one reveals the answer, but not in homework, which goes on. */
function check() {
  const best = answer();
  const guess = numberIn(control("guess"));
  const verdict = best
    ? verdictOn(guess, best, played(), state.reading?.copies ?? 2)
    : "The answer is still being worked out. Try again in a moment.";
  if (guess === best?.distance && !state.exercise) finish(verdict);
  else byId("verdict").textContent = verdict;
}

/**
 * Show the answer, and leave a verdict in the panel.
 * @param {string} verdict
 */
function finish(verdict) {
  finished = exerciseKey();
  byId("verdict").textContent = verdict;
  keepFocus();
  if (!state.exercise) note({ guess: "" });
  update({ hidden: false });
}
