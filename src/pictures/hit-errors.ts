import type { Judgement } from "../engine/runner/play-object.ts";
import { AXIS_DROP, GRID_WIDTH, notice, roundCeiling, verticalRule } from "./plot.ts";
import { type Box, rect, type Shape, text } from "./shapes.ts";
import { COLORS, SIZES } from "./theme.ts";

const BARS_A_SIDE = 15;
const BAR_GAP = 3;
/** So that a single hit shows. */
const MIN_BAR_HEIGHT = 4;
const MIN_RANGE_MS = 30;

function bars(box: Box, errors: number[], range: number): Shape[] {
  // Errors are mostly whole milliseconds, so bars of a fractional width would be alternately full and thin.
  const barMs = Math.ceil(range / BARS_A_SIDE);
  const aSide = Math.round(range / barMs);
  const counts = new Array<number>(2 * aSide + 1).fill(0);
  for (const error of errors) counts[Math.round(error / barMs + aSide)]++;
  const most = Math.max(...counts);
  const width = box.width / counts.length;
  return counts.flatMap((count, index) => {
    const height = Math.max(MIN_BAR_HEIGHT, (box.height * count) / most);
    const bar = {
      x: box.x + index * width + BAR_GAP / 2,
      y: box.y + box.height - height,
      width: width - BAR_GAP,
      height,
    };
    return count > 0 ? rect(bar, COLORS.blue, { radius: 2 }) : [];
  });
}

/** How early or late the hits were. Its axis labels lie below the box. */
export function hitErrorHistogram(box: Box, judgements: readonly Judgement[]): Shape[] {
  const errors = judgements.flatMap(({ hitError, missCause }) => (missCause === null ? (hitError ?? []) : []));
  if (errors.length === 0) return [notice(box, "No timed hits")];
  const range = roundCeiling(errors.reduce((widest, error) => Math.max(widest, Math.abs(error)), MIN_RANGE_MS));
  const bottom = box.y + box.height;
  const label = (content: string, share: number, anchor: "start" | "middle" | "end"): Shape =>
    text(content, box.x + box.width * share, bottom + AXIS_DROP, SIZES.axis, COLORS.muted, anchor);
  return [
    verticalRule(box, box.x + box.width / 2),
    rect({ ...box, y: bottom, height: GRID_WIDTH }, COLORS.grid),
    ...bars(box, errors, range),
    label(`−${range} ms`, 0, "start"),
    label("0", 0.5, "middle"),
    label(`+${range} ms`, 1, "end"),
  ];
}
