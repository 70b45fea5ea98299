import { clamp } from "../../../math.ts";
import { type Move, SCALED_REACH } from "./moves.ts";

/** A shorter move is no move. */
const MIN_DISTANCE = 0.1;
const PLATE_WIDTH = 2 * SCALED_REACH;
const DISTANCE = { exponent: 1.3, divisor: 510, bonus: 12.5, bonusDivisor: 6 * SCALED_REACH };
const TURN = { bonus: 21, fullDistance: 50, fullLastDistance: 70, minLastShare: 0.38, fadesAfter: 1000 };
const EVEN_MOTION = { maxMoves: 10, tolerance: 0.05, factor: 0.7 };
const EDGE_DASH = { maxMargin: 20, bonus: 5.7, fullDuration: 265 };

/** For changing direction. */
function turnEffort(move: Move, last: Move | undefined, time: number): number {
  if (!last || Math.abs(last.distance) <= MIN_DISTANCE || Math.sign(last.distance) === Math.sign(move.distance))
    return 0;
  const size = Math.min(1, Math.abs(move.distance) / TURN.fullDistance);
  const lastSize = clamp(Math.abs(last.distance) / TURN.fullLastDistance, TURN.minLastShare, 1);
  const haste = Math.max(0, 1 - (time / TURN.fadesAfter) ** 3);
  return (TURN.bonus / Math.sqrt(last.duration + 16)) * size * lastSize * haste;
}

/** Going on at one speed takes little: each earlier move of that speed lowers the effort. */
function evenMotionFactor(moves: readonly Move[], index: number): number {
  const speed = moves[index].distance / moves[index].duration;
  let factor = 1;
  for (let i = index - 1; i >= Math.max(0, index - EVEN_MOTION.maxMoves); i--) {
    const { distance, duration } = moves[i];
    if (distance === 0 || Math.abs(speed / (distance / duration) - 1) > EVEN_MOTION.tolerance) break;
    factor *= EVEN_MOTION.factor;
  }
  return factor;
}

/** For a dash that only just arrives. */
function edgeDashFactor({ dashMargin, duration }: Move, clockRate: number): number {
  if (dashMargin < 0 || dashMargin > EDGE_DASH.maxMargin) return 1;
  const length = Math.min(1, (duration * clockRate) / EDGE_DASH.fullDuration) ** 1.5;
  return 1 + EDGE_DASH.bonus * (1 - dashMargin / EDGE_DASH.maxMargin) * length;
}

/** An even shuttle within the plate's width needs no movement at all. */
function isBuzz(moves: readonly Move[], index: number): boolean {
  if (index < 2 || Math.abs(moves[index].exactDistance) > PLATE_WIDTH) return false;
  const returns = (a: Move, b: Move): boolean => a.exactDistance === -b.exactDistance && a.duration === b.duration;
  return returns(moves[index], moves[index - 1]) && returns(moves[index - 1], moves[index - 2]);
}

/** What one move adds to the movement strain. */
export function movementEffort(moves: readonly Move[], index: number, clockRate: number): number {
  const move = moves[index];
  if (move.distance === 0 || isBuzz(moves, index)) return 0;
  // The catcher's speed follows the rate, so a faster song is a little easier than its times suggest.
  const time = move.duration + 13 + 3 / clockRate;
  const distance = Math.abs(move.distance);
  let effort = distance ** DISTANCE.exponent / DISTANCE.divisor;
  if (distance > MIN_DISTANCE) {
    effort += (DISTANCE.bonus * Math.min(distance, PLATE_WIDTH)) / (DISTANCE.bonusDivisor * Math.sqrt(time));
    effort += turnEffort(move, index > 0 ? moves[index - 1] : undefined, time);
  }
  return (effort * evenMotionFactor(moves, index) * edgeDashFactor(move, clockRate)) / time;
}
