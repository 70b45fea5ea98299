import { clamp } from "../../math.ts";

/** Of the spreads that have one total, the one with the fewest of the best result, or with the most. */
export type Leaning = "even" | "extreme";

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** All totals of a number of hits differ by multiples of this. */
function granularity(worths: readonly number[]): number {
  return worths.reduce((divisor, worth) => gcd(worths[0] - worth, divisor), 0);
}

/** Each loop ends within a few dozen rounds at any size: away from the extremes, every multiple can be reached. */
function exactSpread(worths: readonly number[], hits: number, total: number, leaning: Leaning): number[] | null {
  const [best, ...others] = worths;
  if (others.length === 0) return best * hits === total ? [hits] : null;
  if ((best * hits - total) % granularity(worths) !== 0) return null;
  const worst = others[others.length - 1];
  const fewest = Math.max(0, Math.ceil((total - others[0] * hits) / (best - others[0])));
  const most = Math.min(hits, Math.floor((total - worst * hits) / (best - worst)));
  for (let tried = 0; tried <= most - fewest; tried++) {
    const count = leaning === "even" ? fewest + tried : most - tried;
    const rest = exactSpread(others, hits - count, total - best * count, leaning);
    if (rest) return [count, ...rest];
  }
  return null;
}

/**
 * Spreads hits over results, whose worths are distinct whole numbers in falling order. It gives the spreads whose
 * totals lie nearest below and above the target, the one with fewer good results first.
 */
export function nearestSpreads(worths: readonly number[], hits: number, target: number, leaning: Leaning): number[][] {
  const step = granularity(worths) || 1;
  const lowest = worths[worths.length - 1] * hits;
  const steps = (clamp(target, lowest, worths[0] * hits) - lowest) / step;
  const search = (total: number, direction: number): number[] =>
    exactSpread(worths, hits, total, leaning) ?? search(total + direction, direction);
  const below = search(lowest + Math.floor(steps) * step, -step);
  const above = search(lowest + Math.ceil(steps) * step, step);
  const differing = below.findIndex((count, index) => count !== above[index]);
  return above[differing] < below[differing] ? [above, below] : [below, above];
}

/** Takes as many of each result in turn as stay within the target. */
export function greedySpread(worths: readonly number[], hits: number, target: number): number[] {
  const [best, ...others] = worths;
  if (others.length === 0) return [hits];
  const worst = others[others.length - 1];
  const count = clamp(Math.floor((target - worst * hits) / (best - worst)), 0, hits);
  return [count, ...greedySpread(others, hits - count, target - best * count)];
}
