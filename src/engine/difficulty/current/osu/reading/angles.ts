import { clamp } from "../../../../math.ts";
import { ramp, smootherstep } from "../../maths/shaping.ts";
import { DEGREE, type Move, RADIUS } from "../moves.ts";

/** How far back, in real time, an angle is remembered. */
const ANGLE_MEMORY = 2000;

const FULLY_RELEVANT_INTERVAL = 200;
/** Between these counts of like angles, reading falls to a fifth. */
const SAMENESS = { from: 2, to: 10 };

/** Small where angles from move `j` on alternate between very sharp and wide, which reads as easily as one angle. */
function zigzagDifference(moves: readonly Move[], j: number): number {
  const first = moves[j].angle;
  const second = moves[j + 1].angle;
  const third = moves[j + 2].angle;
  const fourth = moves[j + 3].angle;
  if (first === null || second === null || third === null || fourth === null) return Math.PI;
  const sharp = ramp(Math.min(first, second), 20 * DEGREE, 5 * DEGREE);
  const zigzag = sharp && sharp * ramp(Math.max(first, second), 60 * DEGREE, 120 * DEGREE);
  return (1 - zigzag) * Math.PI + 0.1 * zigzag * (Math.abs(third - first) + Math.abs(fourth - second));
}

/** 1 for a new angle, and less the more of the recent ones were like it. */
export function angleNovelty(moves: readonly Move[], i: number): number {
  const { angle, time } = moves[i];
  if (angle === null) return 1;
  let sameness = 0;
  for (let j = i - 1; j >= 1 && time - moves[j + 1].time < ANGLE_MEMORY; j--) {
    const other = moves[j];
    if (other.angle === null) continue;
    const nearest = Math.min(Math.abs(angle - other.angle), j + 3 <= i ? zigzagDifference(moves, j) : Math.PI);
    const difference = 3 * smootherstep(other.jump, 0, RADIUS) * nearest;
    if (difference >= 90 * DEGREE) continue;
    sameness += Math.cos(difference) * ramp(other.interval, ANGLE_MEMORY, FULLY_RELEVANT_INTERVAL);
  }
  return SAMENESS.from / clamp(sameness, SAMENESS.from, SAMENESS.to);
}
