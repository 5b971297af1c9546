// The plot of a search's two bounds over time, as they close in on each other.
import { parse } from "./morph.js";

// The margins, in the plot's units.
const LEFT = 56;
const RIGHT = 12;
const TOP = 30;
const BOTTOM = 52;

/**
 * Draw the bounds as two staircases. Only numbers go into the markup, so nothing needs escaping.
 * @param {Bounds[]} points
 * @param {number} width
 * @param {number} height
 * @param {number} shown how many of the points to draw; the axes fit all
 */
export function boundsPlot(points, width, height, shown = points.length) {
  const first = points[0];
  const last = points[shown - 1];
  const span = first.upper - first.lower || 1;
  // The axis goes on a tenth past the last point, so that the last step has some width.
  const end = (points.at(-1)?.time ?? 0) * 1.1 || 1;
  const x = (/** @type {number} */ time) => LEFT + ((width - LEFT - RIGHT) * time) / end;
  const y = (/** @type {number} */ value) =>
    TOP + ((height - TOP - BOTTOM) * (first.upper - value)) / span;
  const now = x(last.time + end / 11);
  /** @param {"lower" | "upper"} bound */
  const stairs = (bound) =>
    points
      .slice(0, shown)
      .flatMap((point, i) => [
        `${x(point.time)},${y(point[bound])}`,
        `${i + 1 < shown ? x(points[i + 1].time) : now},${y(point[bound])}`,
      ]);
  const [upper, lower] = [stairs("upper"), stairs("lower")];
  const right = width - RIGHT;
  return parse(
    `<svg class="doubledist bounds" viewBox="0 0 ${width} ${height}" width="${width}" role="img"
      aria-label="The distance is at least ${last.lower} and at most ${last.upper}">
      <polygon points="${[...upper, ...[...lower].reverse()].join(" ")}"/>
      <polyline class="upper" points="${upper.join(" ")}"/>
      <polyline class="lower" points="${lower.join(" ")}"/>
      <text x="${right}" y="${y(last.upper) - 10}">best found: ${last.upper}</text>
      <text x="${right}" y="${y(last.lower) + 26}">lower bound: ${last.lower}</text>
      <text class="note" x="${LEFT - 8}" y="${y(first.upper) + 5}">${first.upper}</text>
      <text class="note" x="${LEFT - 8}" y="${y(first.upper - span) + 5}">${first.upper - span}</text>
      <text class="note" x="${right}" y="${height - 4}">time →</text>
    </svg>`,
  );
}
