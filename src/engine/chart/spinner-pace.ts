import { difficultyRange } from "../math.ts";

/** Stable's bonus begins so many half turns past a spinner's requirement. */
export const HALF_TURNS_BEFORE_BONUS = 3;

/** The half turns a second that stable asks of a spinner. Taiko's swells are derived from it on both clients. */
export function halfTurnRate(overallDifficulty: number): number {
  return difficultyRange(overallDifficulty, 3, 5, 7.5);
}
