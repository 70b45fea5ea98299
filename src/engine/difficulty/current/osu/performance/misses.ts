import { clamp } from "../../../../math.ts";
import { hasMod } from "../../../../mods/mod.ts";
import { stableMultiplier } from "../../../../rulesets/shared/stable-multiplier.ts";
import { logistic, smoothstep } from "../../maths/shaping.ts";
import { type OsuAttributes, POINTS_PER_COMBO } from "../attributes.ts";
import { overallDifficultyOf } from "../context.ts";
import type { Play } from "./play.ts";

/** Without a total to say otherwise, a lost combo is taken to have broken evenly. With one, it may be far worse. */
const BREAK_EXPONENT = { likely: 1, most: 2.5 };
/** Under Relax, 100s and 50s are failures of aim. At this OD the windows close, and they no longer are. */
const RELAX = { closedAt: 13.33, okWeight: 0.75 };

function lazerBreaks(map: OsuAttributes, play: Play): number {
  const fullCombo = map.maxCombo - play.droppedTails;
  if (play.combo >= fullCombo) return play.misses;
  return Math.min(fullCombo / Math.max(1, play.combo), play.misses + play.missedTicks);
}

/** A classic score does not list dropped tails, so a combo a little short of the maximum still counts as full. */
function classicBreaks(map: OsuAttributes, play: Play, exponent: number): number {
  const droppedShare = 0.04 + 0.06 * Math.min(map.aimTopWeightedSliderFactor, 1) ** 2;
  const fullCombo = map.maxCombo - Math.min(map.nSliders, 4 + droppedShare * map.nSliders);
  if (play.combo >= fullCombo) return 0;
  // Each slider break costs at least two of the combo.
  const sliderBreaks = Math.min(map.nSliders, Math.floor((map.maxCombo - play.combo) / 2));
  return Math.min((fullCombo / Math.max(1, play.combo)) ** exponent, play.imperfect, play.misses + sliderBreaks);
}

/** About what an unbroken run of some combo adds to a ScoreV1 total. */
function runScore(map: OsuAttributes, play: Play, combo: number): number {
  const { maxCombo, legacyScoreBaseMultiplier, maximumLegacyComboScore, nestedScorePerObject } = map;
  const pointsPerCombo = POINTS_PER_COMBO * legacyScoreBaseMultiplier;
  const comboSum = pointsPerCombo && maximumLegacyComboScore / pointsPerCombo;
  const comboPerObject = (maxCombo * (maxCombo - 2)) / Math.max(1, maxCombo + 2 * (comboSum - 1));
  const runComboSum = comboPerObject > 0 ? ((combo / comboPerObject - 1) * (combo - 2)) / 2 : 0;
  const plainScore = ((300 + nestedScorePerObject) * (play.judged - play.misses) * combo) / maxCombo;
  return play.accuracy * (pointsPerCombo * stableMultiplier(play.mods, "osu") * runComboSum + plainScore);
}

/** The points beyond those of the best combo show how broken the rest of the play was. */
function breaksFromTotal(map: OsuAttributes, play: Play, total: number): number {
  const most = classicBreaks(map, play, BREAK_EXPONENT.most);
  if (most === 0) return 0;
  const rest = total - runScore(map, play, play.combo);
  return rest > 0 ? Math.min(most, Math.max(1, runScore(map, play, map.maxCombo - play.combo) / rest)) : most;
}

function estimatedBreaks(map: OsuAttributes, play: Play): number {
  if (!play.classic) return lazerBreaks(map, play);
  if (play.legacyTotalScore === undefined || hasMod(play.mods, "SV2")) {
    return classicBreaks(map, play, BREAK_EXPONENT.likely);
  }
  return breaksFromTotal(map, play, play.legacyTotalScore);
}

/** How often the combo broke, by misses and by slider breaks. */
export function effectiveMisses(map: OsuAttributes, play: Play): number {
  return clamp(estimatedBreaks(map, play), play.misses, play.judged);
}

/** Further slider breaks, which a classic score shows only as 100s and 50s. */
export function hiddenSliderBreaks(map: OsuAttributes, play: Play, misses: number, sliderOdds: number): number {
  const suspects = play.n100 + play.n50;
  if (!play.classic || suspects === 0 || misses === 0) return 0;
  const breaks = Math.min(suspects, misses * sliderOdds);
  const plausibility = (suspects - breaks + 4.5) / (suspects + 4);
  const lostCombo = 1 - play.combo / Math.max(1, map.maxCombo);
  return breaks * smoothstep(misses, 1, 2) * plausibility * logistic(15 * (lostCombo - 0.33));
}

export function missesUnderRelax(map: OsuAttributes, play: Play, misses: number): number {
  const strictness = clamp(overallDifficultyOf(map.greatHitWindow) / RELAX.closedAt, 0, 1);
  const fromOks = RELAX.okWeight * (1 - strictness) * play.n100;
  return Math.min(play.judged, misses + fromOks + (1 - strictness ** 5) * play.n50);
}
