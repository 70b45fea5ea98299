import { hasMod } from "../../../../mods/mod.ts";
import { ramp } from "../../maths/shaping.ts";
import { erf } from "../../maths/statistics.ts";
import type { OsuAttributes } from "../attributes.ts";
import { overallDifficultyOf } from "../context.ts";
import { baseFlashlightPp, basePp } from "../stars.ts";
import type { Play } from "./play.ts";

const FIRST_MISS_FACTOR = 0.93;
/** The object counts past which the length bonuses grow more slowly. */
const LONG_MAP = { aim: 2000, accuracy: 1000 };
const BLINDS_FACTOR = { aim: 1.3, speed: 1.12, accuracy: 1.14 };
/** Between these deviations, speed beyond the player's means goes from counting in full to hardly counting. */
const SLOPPY_DEVIATION = { from: 22, to: 27 };
const EXCESS_SCALE = 50;
const ACCURACY = { scale: 2.83, growthPerOd: 1.52163, exponent: 24 };

/** Misses cost more on a map with few hard places. */
function missPenalty(misses: number, difficultStrains: number): number {
  return misses > 0 ? FIRST_MISS_FACTOR / (1 + misses / (4 * Math.log(Math.max(1, difficultStrains)))) : 1;
}

/** No more breaks count than the score has mistakes. */
function breakPenalty(play: Play, breaks: number, difficultStrains: number): number {
  return missPenalty(Math.min(breaks, play.imperfect + play.missedTicks), difficultStrains);
}

/** The aim rating, less the part of it that lies in sliders which the player did not follow. */
function followedAim(map: OsuAttributes, play: Play): number {
  if (map.aimDifficultSliderCount === 0) return map.aim;
  const unfollowed = play.classic
    ? Math.min(play.imperfect, map.maxCombo - play.combo)
    : play.droppedTails + play.missedTicks;
  const followed = 1 - ramp(unfollowed, 0, map.aimDifficultSliderCount);
  return map.aim * (map.sliderFactor + (1 - map.sliderFactor) * followed ** 3);
}

function blindsAimFactor({ hp }: OsuAttributes, play: Play, misses: number): number {
  // The blinds close as health rises. An override can take HP past the point where this turns negative.
  const closure = Math.max(0, 1 - 0.003 * hp ** 2);
  return BLINDS_FACTOR.aim + (0.0016 * play.judged * play.accuracy ** 16 * closure) / (1 + 2 * misses);
}

function traceableAimFactor({ ar, sliderFactor }: OsuAttributes): number {
  const circleShare = sliderFactor ** 6;
  const crowding = Math.max(0, 7 - Math.max(0, ar)) + Math.max(0, 1 - 1.5 ** ar);
  const bonus = ((12 - Math.max(ar, 7)) * (1 + circleShare)) / 2 + circleShare * crowding;
  return Math.max(0, 1.0275 + 0.025 * bonus);
}

export function aimPp(map: OsuAttributes, play: Play, misses: number, hiddenBreaks: number): number {
  if (hasMod(play.mods, "AP")) return 0;
  const length = play.judged / LONG_MAP.aim;
  const lengthBonus = 0.95 + 0.35 * Math.min(1, length) + 0.5 * Math.max(0, Math.log10(length));
  const penalty = breakPenalty(play, misses + hiddenBreaks, map.aimDifficultStrainCount);
  const pp = basePp(followedAim(map, play)) * lengthBonus * penalty * play.accuracy;
  if (hasMod(play.mods, "BL")) return pp * blindsAimFactor(map, play, misses);
  return hasMod(play.mods, "TC") ? pp * traceableAimFactor(map) : pp;
}

/** Sloppy tapping earns only the logarithm of what lies above a limit. */
function tappedPp(speed: number, deviation: number): number {
  const full = basePp(speed);
  const limit = 100 + 220 * (SLOPPY_DEVIATION.from / deviation) ** 6.5;
  if (full <= limit) return full;
  const sloppiness = ramp(deviation, SLOPPY_DEVIATION.from, SLOPPY_DEVIATION.to);
  return (1 - sloppiness) * full + sloppiness * (limit + EXCESS_SCALE * Math.log1p((full - limit) / EXCESS_SCALE));
}

export function speedPp(map: OsuAttributes, play: Play, breaks: number, deviation: number | null): number {
  if (deviation === null || hasMod(play.mods, "RX")) return 0;
  const fittingWindow = 20 * (4 / map.speed) ** 0.35;
  const penalty = breakPenalty(play, breaks, map.speedDifficultStrainCount);
  const pp = tappedPp(map.speed, deviation) * penalty * erf(fittingWindow / deviation) ** 2;
  return hasMod(play.mods, "BL") ? pp * BLINDS_FACTOR.speed : pp;
}

/** Only some objects are judged on timing. All the others are taken to be 300s. */
export function accuracyPp(map: OsuAttributes, play: Play): number {
  const timed = map.nCircles + (play.classic && !hasMod(play.mods, "SV2") ? 0 : map.nSliders);
  if (timed === 0 || hasMod(play.mods, "RX")) return 0;
  const greats = play.n300 - Math.max(0, play.judged - timed);
  const accuracy = Math.max(0, (6 * greats + 2 * play.n100 + play.n50) / (6 * timed));
  const lengthBonus = (timed / LONG_MAP.accuracy) ** (timed < LONG_MAP.accuracy ? 0.3 : 0.1);
  const strictness = ACCURACY.growthPerOd ** overallDifficultyOf(map.greatHitWindow);
  const pp = ACCURACY.scale * strictness * accuracy ** ACCURACY.exponent * lengthBonus;
  if (hasMod(play.mods, "BL")) return pp * BLINDS_FACTOR.accuracy;
  return hasMod(play.mods, "TC") ? pp * (1 + 0.08 * ramp(map.ar, 11.5, 10)) : pp;
}

export function readingPp(map: OsuAttributes, play: Play, breaks: number): number {
  return basePp(map.reading) * missPenalty(breaks, map.readingDifficultNoteCount) * play.accuracy ** 3;
}

export function flashlightPp(map: OsuAttributes, play: Play, misses: number): number {
  if (map.flashlight === 0) return 0;
  const penalty = misses > 0 ? 0.97 * (1 - (misses / play.judged) ** 0.775) ** (misses ** 0.875) : 1;
  return (baseFlashlightPp(map.flashlight) * (play.combo / map.maxCombo) ** 0.8 * (1 + play.accuracy) * penalty) / 2;
}
