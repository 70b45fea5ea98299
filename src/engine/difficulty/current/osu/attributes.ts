import type { HitWindows } from "./context.ts";

/** Named as in rosu-pp-js where it has them, and otherwise as in the game. */
export type OsuAttributes = HitWindows & {
  stars: number;
  maxCombo: number;
  aim: number;
  speed: number;
  reading: number;
  /** 0 without the mod. */
  flashlight: number;
  /** The aim rating without sliders, over that with them. */
  sliderFactor: number;
  aimDifficultSliderCount: number;
  speedNoteCount: number;
  aimDifficultStrainCount: number;
  speedDifficultStrainCount: number;
  readingDifficultNoteCount: number;
  /** Difficult sliders for each other difficult object: how likely a combo break is to hide in a slider. */
  aimTopWeightedSliderFactor: number;
  speedTopWeightedSliderFactor: number;
  /** These three describe stable's ScoreV1, from whose total misses are estimated. */
  legacyScoreBaseMultiplier: number;
  maximumLegacyComboScore: number;
  nestedScorePerObject: number;
  /** After the rate. */
  ar: number;
  hp: number;
  nCircles: number;
  nSliders: number;
  nLargeTicks: number;
  nSpinners: number;
};

/** Stable adds this to a 300 for each step of combo and of the map's multiplier. */
export const POINTS_PER_COMBO = 12;
