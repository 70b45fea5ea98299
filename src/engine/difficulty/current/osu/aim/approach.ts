import { smoothstep } from "../../maths/shaping.ts";
import { DEGREE, type Move } from "../moves.ts";

/** A move and the one before it, as a player sees them who follows sliders, or one who only hits their heads. */
export interface Approach {
  jump: number;
  previousJump: number;
  /** The jump and the previous slider's travel, over the interval. */
  speed: number;
  previousSpeed: number;
  speedChange: number;
  sliderSpeed: number;
  shorterInterval: number;
  longerInterval: number;
}

/** A change of speed counts for no more than this distance in the shorter interval. */
const MAX_CHANGE_DISTANCE = 125;

export function wideness(angle: number): number {
  return smoothstep(angle, 40 * DEGREE, 140 * DEGREE);
}

export function sharpness(angle: number): number {
  return 1 - wideness(angle);
}

export function approachOf(move: Move, previous: Move, withSliders: boolean): Approach {
  const jump = withSliders ? move.jump : move.headJump;
  const previousJump = withSliders ? previous.jump : previous.headJump;
  const jumpSpeed = jump / move.interval;
  const previousSpeed = previousJump / previous.interval;
  const shorterInterval = Math.min(move.interval, previous.interval);
  const change = Math.abs(jumpSpeed - previousSpeed);
  const abruptness = change && smoothstep(change / Math.max(jumpSpeed, previousSpeed), 0, 1);
  return {
    jump,
    previousJump,
    speed: withSliders ? (jump + previous.travel) / move.interval : jumpSpeed,
    previousSpeed,
    speedChange: Math.min(MAX_CHANGE_DISTANCE / shorterInterval, change) * abruptness,
    sliderSpeed: withSliders ? move.sliderSpeed : 0,
    shorterInterval,
    longerInterval: Math.max(move.interval, previous.interval),
  };
}
