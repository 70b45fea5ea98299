import { clamp } from "../../math.ts";

const LOG_OF_BASE = Math.log(4);

/**
 * What a hit's value is multiplied by in the combo portion of taiko's, catch's and mania's standardised scores. It
 * grows with the logarithm of the combo after the hit, up to the combo `cap`.
 */
export function comboWeight(combo: number, cap: number): number {
  return clamp(Math.log(combo) / LOG_OF_BASE, 0.5, Math.log(cap) / LOG_OF_BASE);
}

/** The combo portion of so many hits of one value in a row, from no combo. */
export function fullComboPortion(hits: number, value: number, cap: number): number {
  let portion = 0;
  for (let combo = 1; combo <= hits; combo++) portion += value * comboWeight(combo, cap);
  return portion;
}
