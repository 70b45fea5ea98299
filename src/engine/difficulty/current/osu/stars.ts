import { clamp } from "../../../math.ts";
import { norm } from "../maths/shaping.ts";

/** Stars are the cube root of the pp that the skills are worth, so both combine them alike. */
export const SKILL_NORM = 1.1;
export const PP_SCALE = 1.12;

/** What a rating in aim, speed or reading is worth before the play is considered. */
export const basePp = (rating: number): number => 4 * rating ** 3;

export const baseFlashlightPp = (rating: number): number => 25 * rating ** 2;

/** Reading and flashlight overlap: a map that is learnt by heart for one is learnt for the other. */
export function cognitionPp(reading: number, flashlight: number): number {
  if (reading === 0 || flashlight === 0) return reading + flashlight;
  return norm(SKILL_NORM, reading, flashlight * clamp(flashlight / reading, 0.25, 1));
}

export function starsOf(aim: number, speed: number, reading: number, flashlight: number): number {
  const cognition = cognitionPp(basePp(reading), baseFlashlightPp(flashlight));
  return Math.cbrt(PP_SCALE * norm(SKILL_NORM, basePp(aim), basePp(speed), cognition));
}
