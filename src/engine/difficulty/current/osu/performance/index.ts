import { hasMod } from "../../../../mods/mod.ts";
import type { DifficultyOptions, PerformanceAttributes, ScoreState } from "../../../calculator.ts";
import { norm } from "../../maths/shaping.ts";
import type { OsuAttributes } from "../attributes.ts";
import { cognitionPp, PP_SCALE, SKILL_NORM } from "../stars.ts";
import { speedDeviation } from "./deviation.ts";
import { effectiveMisses, hiddenSliderBreaks, missesUnderRelax } from "./misses.ts";
import { type Play, playOf } from "./play.ts";
import { accuracyPp, aimPp, flashlightPp, readingPp, speedPp } from "./skills.ts";

const NO_FAIL = { lossPerMiss: 0.02, floor: 0.9 };
const SPUN_OUT_EXPONENT = 0.85;

function modFactor({ nSpinners }: OsuAttributes, { mods, judged }: Play, misses: number): number {
  const noFail = hasMod(mods, "NF") ? Math.max(NO_FAIL.floor, 1 - NO_FAIL.lossPerMiss * misses) : 1;
  const spunOut = hasMod(mods, "SO") && judged > 0 ? 1 - Math.min(1, nSpinners / judged) ** SPUN_OUT_EXPONENT : 1;
  return noFail * spunOut;
}

export function osuPerformance(
  map: OsuAttributes,
  options: DifficultyOptions,
  state: ScoreState,
): PerformanceAttributes {
  const play = playOf(map, options, state);
  const comboBreaks = effectiveMisses(map, play);
  const aimBreaks = hiddenSliderBreaks(map, play, comboBreaks, map.aimTopWeightedSliderFactor);
  const speedBreaks = hiddenSliderBreaks(map, play, comboBreaks, map.speedTopWeightedSliderFactor);
  const misses = hasMod(play.mods, "RX") ? missesUnderRelax(map, play, comboBreaks) : comboBreaks;
  const deviation = speedDeviation(map, play);

  const ppAim = aimPp(map, play, misses, aimBreaks);
  const ppSpeed = speedPp(map, play, misses + speedBreaks, deviation);
  const ppAccuracy = accuracyPp(map, play);
  const ppReading = readingPp(map, play, misses + aimBreaks);
  const ppFlashlight = flashlightPp(map, play, misses);
  const skills = norm(SKILL_NORM, ppAim, ppSpeed, ppAccuracy, cognitionPp(ppReading, ppFlashlight));
  return {
    pp: PP_SCALE * skills * modFactor(map, play, comboBreaks),
    ppAim,
    ppSpeed,
    ppAccuracy,
    ppReading,
    ppFlashlight,
    effectiveMissCount: misses,
    aimEstimatedSliderBreaks: aimBreaks,
    speedEstimatedSliderBreaks: speedBreaks,
    ...(deviation !== null && { speedDeviation: deviation }),
  };
}
