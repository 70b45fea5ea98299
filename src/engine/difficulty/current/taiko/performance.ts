import { hasMod } from "../../../mods/mod.ts";
import type { DifficultyOptions, PerformanceAttributes, ScoreState } from "../../calculator.ts";
import { logistic, ramp } from "../maths/shaping.ts";
import { erf, erfInverse, lowerConfidenceBound } from "../maths/statistics.ts";
import type { TaikoAttributes } from "./rating.ts";

interface Play {
  map: TaikoAttributes & { isConvert: boolean };
  options: DifficultyOptions;
  notes: number;
  /** The notes that are about as hard as the hardest. */
  hardNotes: number;
  misses: number;
  unstableRate: number;
}

const DIFFICULTY_WEIGHT = 1.08;
const ACCURACY_WEIGHT = 1.1;
/** A play with this share of greats has clearly not followed the rhythm. */
const SLOPPY_SHARE = 0.8;

/** The highest unstable rate that a share of greats is likely to come from. */
function unstableRateFor(greatShare: number, notes: number, { greatHitWindow }: TaikoAttributes): number {
  return (10 * greatHitWindow) / (Math.SQRT2 * erfInverse(lowerConfidenceBound(greatShare, notes)));
}

/** From 0 towards 1 as the map gets longer. */
const lengthShare = ({ hardNotes }: Play): number => hardNotes / (hardNotes + 4000);

/** Rhythm counts for less when it was not played accurately. */
function rhythmFactor({ map, notes, unstableRate }: Play): number {
  const perfect = unstableRateFor(1, notes, map);
  const sloppy = unstableRateFor(SLOPPY_SHARE, notes, map);
  const sloppiness = logistic((10 * (unstableRate - (perfect + sloppy) / 2)) / (sloppy - perfect));
  return 1 - 0.25 * ramp(map.rhythm / map.stars, 0.15, 0.4) ** 3 * sloppiness;
}

/** Lazer's Hidden shows more of a note than stable's does, and Easy slows the notes down. */
function hiddenFactor({ map, options: { mods, lazer } }: Play): number {
  if (!hasMod(mods, "HD")) return 1;
  const classic = lazer === false || hasMod(mods, "CL");
  const share = hasMod(mods, "FL") ? 1 : !classic ? 0.2 : hasMod(mods, "EZ") ? 0.5 : 1;
  return 1 + (map.isConvert ? 0.025 : 0.1) * share;
}

function difficultyValue(play: Play): number {
  const { map, hardNotes, misses, unstableRate } = play;
  const { stars, monoStaminaFactor: mono } = map;
  if (hardNotes === 0 || stars === 0) return 0;
  const scaled = 5 * Math.max(1, (rhythmFactor(play) * stars) / 0.11) - 4;
  const base = Math.min(scaled ** 3 / 69052.51, scaled ** 2.25 / 1250) * (1 + 0.1 * Math.max(0, stars - 10));
  const length = 1 + 0.25 * lengthShare(play);
  const missFactor = (0.97 + (0.03 * hardNotes) / (hardNotes + 1500)) ** misses;
  // Streams of one colour can be mashed, so they demand more accuracy.
  const accuracyFactor = erf((500 - 300 * mono) / (Math.SQRT2 * unstableRate)) ** (2 + mono);
  const flashlight = hasMod(play.options.mods, "FL") ? Math.max(1, 1.05 - length * Math.min(1, mono / 50)) : 1;
  return base * length * missFactor * accuracyFactor * hiddenFactor(play) * flashlight;
}

function accuracyValue(play: Play): number {
  const { map, options, notes, unstableRate } = play;
  const starBonus = ((50 / unstableRate) ** 2 * map.stars ** 2.8) / 600;
  const value = 470 * 0.9885 ** unstableRate * (1 + starBonus) * (1 + 0.3 * lengthShare(play));
  if (map.isConvert || !hasMod(options.mods, "HD")) return value;
  const memoryFactor = hasMod(options.mods, "FL") ? Math.max(1, 1.05 * Math.min(1.15, (notes / 1500) ** 0.3)) : 1;
  return value * 1.075 * memoryFactor;
}

/** Combo plays no part. Without a great there is no unstable rate to estimate, and no pp. */
export function taikoPerformance(
  map: Play["map"],
  options: DifficultyOptions,
  state: ScoreState,
): PerformanceAttributes {
  const { n300, n100, misses } = state;
  if (n300 === 0) return { pp: 0, ppDifficulty: 0, ppAccuracy: 0, effectiveMissCount: misses };
  const notes = n300 + n100 + misses;
  const unstableRate = unstableRateFor(n300 / notes, notes, map);
  const play = { map, options, notes, hardNotes: notes * map.consistencyFactor, misses, unstableRate };
  const ppDifficulty = DIFFICULTY_WEIGHT * difficultyValue(play);
  const ppAccuracy = ACCURACY_WEIGHT * accuracyValue(play);
  const estimates = { effectiveMissCount: misses, estimatedUnstableRate: unstableRate };
  return { pp: ppDifficulty + ppAccuracy, ppDifficulty, ppAccuracy, ...estimates };
}
