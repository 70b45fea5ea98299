import { ramp } from "../maths/shaping.ts";
import type { Move } from "./moves.ts";

const FADE_IN = 400;
/** With less preempt than AR 10's, the fade shortens in step. */
const FULL_FADE_PREEMPT = 450;
/** Shares of the preempt. */
const HIDDEN = { fadeIn: 0.4, fadeOut: 0.3 };

const fadeInOf = ({ preempt }: Move): number =>
  preempt < FULL_FADE_PREEMPT ? FADE_IN * (preempt / FULL_FADE_PREEMPT) : FADE_IN;

const timeShown = (move: Move, earlier: Move): number =>
  earlier.object.startTime - (move.object.startTime - move.preempt);

/** How visible an object is when an earlier one is due. */
export function opacity(move: Move, earlier: Move): number {
  return ramp(timeShown(move, earlier), 0, fadeInOf(move));
}

/** The same when Hidden fades it out again. */
export function fadingOpacity(move: Move, earlier: Move): number {
  const fadeOutStart = move.object.slider ? fadeInOf(move) : HIDDEN.fadeIn * move.preempt;
  const faded = ramp(timeShown(move, earlier) - fadeOutStart, 0, HIDDEN.fadeOut * move.preempt);
  return Math.min(opacity(move, earlier), 1 - faded);
}
