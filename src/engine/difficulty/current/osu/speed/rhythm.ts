import { clamp } from "../../../../math.ts";
import { ramp, smoothstep } from "../../maths/shaping.ts";
import type { Context } from "../context.ts";
import { MIN_INTERVAL, type Move } from "../moves.ts";
import { doubleTapChance } from "./double-tap.ts";
import { type Island, islandNovelty, openIsland } from "./islands.ts";

const MEMORY = { moves: 32, duration: 5000 };
/** Gaps that differ by less than this share of the great window are even. */
const TOLERANCE = 0.3;
const MIN_GAP = 1e-7;
const WEIGHT = 0.2375;
const ODD_RATIO_WEIGHT = 26;
const LONE_NOTE_SCORE = 0.7;
const FACTOR = { opensAtSlider: 0.6, closesAtSlider: 0.5, faster: 0.65, fasterTwice: 0.125 };
const DOUBLE_TAP_LOSS = 0.75;
/** The bonus fades out as the island that is still open grows into a stream. */
const STREAM_SIZE = { from: 3, to: 22 };
const NO_ISLAND: Island = { size: 1, pace: Number.POSITIVE_INFINITY, tally: 1 };

const gapOf = (move: Move): number => Math.max(move.gap, MIN_GAP);

const ratioOf = (a: number, b: number): number => Math.max(a, b) / Math.min(a, b);

/** 1 for a whole ratio of two gaps, and much more for one that lies between. */
function oddness(ratio: number): number {
  return 1 + ODD_RATIO_WEIGHT * Math.min(0.5, smoothstep(Math.abs(ratio - Math.trunc(ratio) - 0.5), 0.5, 0));
}

/** How hard it is to go from the gap of `before` to that of move `j`. */
function changeDifficulty(moves: readonly Move[], j: number, before: Move, context: Context): number {
  const tolerance = TOLERANCE * context.fullGreatWindow;
  const move = moves[j];
  const gap = gapOf(move);
  const ratio = ratioOf(gapOf(before), gap);
  const distinctness = ramp(Math.abs(gapOf(before) - gap), tolerance, 2 * tolerance);
  const difficulty = oddness(ratio) * clamp(2 - ratio / 8, 0, 1) * distinctness;
  if (!before.object.slider) return difficulty;

  // Letting go of a slider marks a beat too, and may make the rhythm a plain one.
  const sinceRelease = Math.max(move.interval - moves[j - 1].travelTime, MIN_INTERVAL);
  const sinceEnd = Math.max((move.object.startTime - moves[j - 1].object.endTime) / context.clockRate, MIN_INTERVAL);
  return Math.min(difficulty, oddness(ratioOf(gap, sinceRelease)), oddness(ratioOf(gap, sinceEnd)));
}

function closingFactor(move: Move, before: Move, fasterRun: number, { fullGreatWindow }: Context): number {
  return (
    (move.object.slider ? FACTOR.closesAtSlider : 1) *
    (fasterRun > 0 ? FACTOR.faster : 1) *
    (fasterRun > 1 ? FACTOR.fasterTwice : 1) *
    (1 - DOUBLE_TAP_LOSS * doubleTapChance(before, move, fullGreatWindow))
  );
}

function openingFactor(move: Move, before: Move): number {
  return (move.object.slider ? FACTOR.opensAtSlider : 1) * (before.object.slider ? FACTOR.opensAtSlider : 1);
}

function oldestRemembered(moves: readonly Move[], i: number, memory: number): number {
  let oldest = i - 1;
  while (oldest > i + 1 - memory && moves[i].time - moves[oldest].time < MEMORY.duration) oldest--;
  return oldest;
}

/**
 * How much harder the rhythm of the moves before this one makes it to tap, from 1. A burst begins where the notes
 * speed up and lasts until they slow down, and each island that closes within it scores.
 */
export function rhythmFactor(moves: readonly Move[], i: number, context: Context): number {
  const tolerance = TOLERANCE * context.fullGreatWindow;
  const memory = Math.min(i - 1, MEMORY.moves);
  const oldest = oldestRemembered(moves, i, memory);
  const seen: Island[] = [];
  let [island, previousIsland] = [NO_ISLAND, NO_ISLAND];
  let before = moves[oldest];
  let inBurst = false;
  let fasterRun = 0;
  let opening = 0;
  let score = 0;

  for (let j = oldest + 1; j < i; j++) {
    const move = moves[j];
    if (move.isSpinner) continue;
    const difference = Math.abs(gapOf(before) - gapOf(move));
    fasterRun = gapOf(before) > gapOf(move) + tolerance ? fasterRun + 1 : 0;
    if (island === NO_ISLAND) island = openIsland(move.gap);

    if (difference < tolerance) {
      island.size++;
    } else if (inBurst && difference > tolerance) {
      const novelty = islandNovelty(island, previousIsland, seen, tolerance);
      const closing = changeDifficulty(moves, j, before, context) * closingFactor(move, before, fasterRun, context);
      const recency = Math.min(1 - (i - j) / memory, 1 - (moves[i].time - move.time) / MEMORY.duration);
      score += recency * (island.size > 1 ? Math.sqrt(closing * novelty * opening) : LONE_NOTE_SCORE);
      opening = closing * novelty;
      inBurst = !(gapOf(before) + tolerance < gapOf(move));
      previousIsland = island;
      island = openIsland(move.gap);
    } else if (!inBurst && fasterRun > 0) {
      opening = changeDifficulty(moves, j, before, context) * openingFactor(move, before);
      inBurst = true;
      island = openIsland(move.gap);
    }
    before = move;
  }
  return Math.sqrt(1 + WEIGHT * score * ramp(island.size, STREAM_SIZE.to, STREAM_SIZE.from));
}
