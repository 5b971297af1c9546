// What to say of a guess at the distance. A wrong one gets the hint that fits its mistake.
import { foldName } from "../views/copies.js";

/**
 * @param {number} guess NaN if what was typed is no number
 * @param {Answer} best
 * @param {Tally | null} played the student's present squares, if those are in view
 * @param {number} copies
 */
export function verdictOn(guess, best, played, copies) {
  if (!Number.isFinite(guess)) return "Enter a number, such as 7.5.";
  if (guess === best.distance) return praise(best, played);
  if (!Number.isInteger(2 * guess)) return "A distance is a whole number, or ends in .5.";
  if (guess === played?.distance && guess > best.distance) {
    return "That is the distance of your present squares, but a better doubling exists.";
  }
  const slip = slipIn(guess, played ?? best, copies) || slipIn(guess, best, copies);
  if (slip) return slip;
  if (guess >= best.lowerBound && guess < best.distance) {
    return `The search found no ${foldName(copies)} that close, but could not rule one out.`;
  }
  if (copies !== 2) return `The distance is ${guess > best.distance ? "smaller" : "larger"}.`;
  if (guess < best.distance) return "No doubling comes that close.";
  if (played && guess > played.distance) {
    return `Your present squares already do better: they give ${played.distance}.`;
  }
  return "A better doubling exists.";
}

/**
 * @param {Answer} best
 * @param {Tally | null} played
 */
function praise(best, played) {
  if (!best.optimal) return "That is the best distance known.";
  if (!played || played.distance === best.distance) return "Right!";
  return `Right! Your squares do not reach it yet: they give ${played.distance}.`;
}

/**
 * The slip in the sum of a tally that would lead to this guess, or "" if none would.
 * @param {number} guess
 * @param {Tally} tally
 * @param {number} copies
 */
function slipIn(guess, { genes, score, cycles, paths }, copies) {
  if (guess === score) {
    return `That looks like a score. The distance is the ${genes} genes less the score.`;
  }
  if (copies > 1 && guess === genes / copies - score) {
    return `Did you count the genes of S? Take the score from the ${genes} genes of D.`;
  }
  if (paths && guess === genes - cycles - paths) {
    return "Did you count an even path as 1? It scores ½.";
  }
  if (paths && guess === genes - cycles) {
    return "Did you leave out the even paths? A short one scores ½, even a lone vertex.";
  }
  return "";
}
