import { clamp } from "../../../../math.ts";
import type { Mod } from "../../../../mods/mod.ts";
import { isClassic } from "../../../../rulesets/osu/lazer/mods.ts";
import type { DifficultyOptions, ScoreState } from "../../../calculator.ts";
import type { OsuAttributes } from "../attributes.ts";

/** A score as pp reads it. */
export interface Play extends Pick<ScoreState, "n300" | "n100" | "n50" | "misses"> {
  mods: readonly Mod[];
  /** Whether slider heads go unjudged on timing, as on stable. Such a score hides its slider breaks. */
  classic: boolean;
  judged: number;
  /** 100s, 50s and misses. */
  imperfect: number;
  combo: number;
  missedTicks: number;
  /** Known only if the score is not classic. */
  droppedTails: number;
  /** From 0 to 1. */
  accuracy: number;
  legacyTotalScore: number | undefined;
}

const WORTH = { largeTick: 30, tail: 150, classicTail: 10 };

export function playOf(map: OsuAttributes, { mods, lazer = true }: DifficultyOptions, state: ScoreState): Play {
  const { n300, n100, n50, misses, legacyTotalScore } = state;
  const classic = !lazer || isClassic(mods, "no_slider_head_accuracy");
  const judged = n300 + n100 + n50 + misses;

  // Only lazer counts slider parts towards accuracy. Under Classic a head is one more large tick.
  const ticks = lazer ? map.nLargeTicks + (classic ? map.nSliders : 0) : 0;
  const tails = lazer ? map.nSliders : 0;
  const tailWorth = classic ? WORTH.classicTail : WORTH.tail;
  const ticksHit = Math.min(ticks, state.largeTickHits);
  const tailsHit = Math.min(tails, classic ? state.smallTickHits : state.sliderEndHits);
  const earned = 300 * n300 + 100 * n100 + 50 * n50 + WORTH.largeTick * ticksHit + tailWorth * tailsHit;
  const possible = 300 * judged + WORTH.largeTick * ticks + tailWorth * tails;

  return {
    n300,
    n100,
    n50,
    misses,
    mods,
    classic,
    judged,
    imperfect: judged - n300,
    combo: clamp(state.maxCombo, 0, map.maxCombo),
    missedTicks: ticks - ticksHit,
    droppedTails: classic ? 0 : tails - tailsHit,
    accuracy: judged && earned / possible,
    legacyTotalScore,
  };
}
