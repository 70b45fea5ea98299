import { clamp } from "../../../math.ts";
import { hasMod, type Mod } from "../../../mods/mod.ts";
import type { DifficultyOptions, PerformanceAttributes, ScoreState } from "../../calculator.ts";
import type { CatchAttributes } from "./rating.ts";

/** The count of fruits and droplets past which length adds only by its logarithm. */
const LONG_MAP = 2500;
const MISS_FACTOR = 0.97;
const COMBO_EXPONENT = 0.35;
const ACCURACY_EXPONENT = 5.5;
const FLASHLIGHT_FACTOR = 1.35;

function baseValue(stars: number): number {
  return (5 * Math.max(1, stars / 0.0049) - 4) ** 2 / 100_000;
}

function lengthFactor(objects: number): number {
  return 0.95 + 0.3 * Math.min(1, objects / LONG_MAP) + 0.475 * Math.max(0, Math.log10(objects / LONG_MAP));
}

function approachFactor(ar: number): number {
  return 1 + 0.1 * Math.max(0, ar - 9) + 0.1 * Math.max(0, ar - 10) + 0.025 * Math.max(0, 8 - ar);
}

function modFactor(mods: readonly Mod[], ar: number, length: number, misses: number): number {
  let factor = 1;
  if (hasMod(mods, "HD")) factor *= ar <= 10 ? 1.05 + 0.075 * (10 - ar) : 1.01 + 0.04 * Math.max(0, 11 - ar);
  if (hasMod(mods, "FL")) factor *= FLASHLIGHT_FACTOR * length;
  if (hasMod(mods, "NF")) factor *= Math.max(0.9, 1 - 0.02 * misses);
  return factor;
}

/** Stable's and lazer's plays are treated alike. */
export function catchPerformance(
  { stars, ar, maxCombo }: CatchAttributes,
  { mods }: DifficultyOptions,
  state: ScoreState,
): PerformanceAttributes {
  const { n300: fruits, n100: droplets, n50: tinyDroplets, nKatu: tinyMisses, misses } = state;
  const caught = fruits + droplets + tinyDroplets;
  if (caught === 0) return { pp: 0 };
  const accuracy = caught / (caught + tinyMisses + misses);
  const comboShare = maxCombo === 0 ? 1 : clamp(state.maxCombo / maxCombo, 0, 1);
  const length = lengthFactor(fruits + droplets + misses);
  const play = MISS_FACTOR ** misses * comboShare ** COMBO_EXPONENT * accuracy ** ACCURACY_EXPONENT;
  return { pp: baseValue(stars) * length * approachFactor(ar) * modFactor(mods, ar, length, misses) * play };
}
