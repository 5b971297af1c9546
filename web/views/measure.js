// Measures the room that Python lays the pictures out for, and chooses their scale.
import { isBare, state, update, view, watch } from "../state/store.js";
import { byId } from "./dom.js";
import { resize } from "./zoom.js";

/** An input with at most so many families is drawn a little larger. */
const FEW_FAMILIES = 16;
const ENLARGEMENT = 1.1;
/** A picture's smallest labels are 12 units high. On a projector they are as large as small text. */
const PRESENTED_UNITS_PER_REM = 12 / 0.83;
/** Pixels. In a narrower panel the picture takes the height that it needs. */
const NARROW = 600;
const HEIGHT_IF_NARROW = 600;
/** Units that a picture has around what it shows. */
const MARGINS = 32;
/** Sizes go in such steps, so that a small change of the window draws nothing anew. */
const STEP = 20;
const LEAST = { width: 280, height: 200 };
/** The rems of the panel that controls, caption and the strip of chromosomes usually take. */
const AROUND = { bare: 5.5, byPosition: 6.5, other: 13 };

/** Measure now, and again whenever the room may have changed. */
export function keepMeasured() {
  measure();
  new ResizeObserver(measure).observe(byId("panel"));
  watch(["reading", "view", "room", "chapter", "presenting", "embedded"], measure);
}

/** Measure now. Python draws anew if the room has changed. */
export function measure() {
  const { clientWidth, clientHeight } = byId("panel");
  if (!clientWidth) return;
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const isNarrow = clientWidth < NARROW;
  const scale = isNarrow ? 1 : pixelsPerUnit(rem);
  resize(scale);
  /** @param {number} pixels */
  const units = (pixels) => Math.floor((pixels / scale - MARGINS) / STEP) * STEP;
  const height = isNarrow && !isBare() ? HEIGHT_IF_NARROW : units(clientHeight - around() * rem);
  const scrollbar = isBare() ? 0 : 16;
  const drawer = parseFloat(getComputedStyle(byId("stage")).paddingRight); // the gene's panel
  update({
    width: Math.max(LEAST.width, units(clientWidth - drawer - scrollbar)),
    height: Math.max(LEAST.height, height),
  });
}

/** @param {number} rem in pixels */
function pixelsPerUnit(rem) {
  if (state.presenting) return rem / PRESENTED_UNITS_PER_REM;
  const isSmall = (state.reading?.families ?? Infinity) <= FEW_FAMILIES;
  return (rem / 16) * (isSmall && !state.embedded ? ENLARGEMENT : 1);
}

function around() {
  if (isBare()) return AROUND.bare;
  const isByPosition = view().controls.some((name) => ["arrangement", "ancestor"].includes(name));
  return isByPosition ? AROUND.byPosition : AROUND.other;
}
