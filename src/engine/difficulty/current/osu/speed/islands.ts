import { logistic } from "../../maths/shaping.ts";
import { MIN_INTERVAL } from "../moves.ts";

/** A run of evenly spaced notes. */
export interface Island {
  size: number;
  /** The gap between its notes. */
  pace: number;
  /** How often it has come twice in a row, plus 1. */
  tally: number;
}

const SAME_PARITY_FACTOR = 0.5;
const SAME_SIZE_FACTOR = 0.5;
/** A repeated island loses more the slower it is. */
const FAMILIARITY = { maxExponent: 2.75, steepness: 0.24, pace: 58.33, freeRepeats: 3 };

export function openIsland(gap: number): Island {
  return { size: 1, pace: Math.max(Math.trunc(gap), MIN_INTERVAL), tally: 1 };
}

function areNear(a: Island, b: Island, tolerance: number): boolean {
  return Math.abs(a.pace - b.pace) < tolerance;
}

function areAlike(a: Island, b: Island, tolerance: number): boolean {
  return a.size === b.size && areNear(a, b, tolerance);
}

/** What is left of a change of rhythm, given the islands before the one it closes. Notes the island in `seen`. */
export function islandNovelty(island: Island, previous: Island, seen: Island[], tolerance: number): number {
  const sameParity = island.size > 1 && previous.size > 1 && island.size % 2 === previous.size % 2;
  const novelty =
    (sameParity && areNear(island, previous, tolerance) ? SAME_PARITY_FACTOR : 1) *
    (island.size === previous.size ? SAME_SIZE_FACTOR : 1);

  const first = seen.find((other) => areAlike(other, island, tolerance));
  if (!first) seen.push(island);
  else if (areAlike(island, previous, tolerance)) first.tally++;
  if (!first || first.tally === 1) return novelty;
  const exponent = FAMILIARITY.maxExponent * logistic(FAMILIARITY.steepness * (island.pace - FAMILIARITY.pace));
  return novelty * Math.min(FAMILIARITY.freeRepeats / first.tally, first.tally ** -exponent);
}
