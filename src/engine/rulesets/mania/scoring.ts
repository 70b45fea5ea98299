import type { Beatmap } from "../../beatmap.ts";
import { clamp, roundHalfEven } from "../../math.ts";
import { hasMod } from "../../mods/mod.ts";
import type { PlaySetup } from "../../runner/ruleset.ts";
import { comboWeight, fullComboPortion } from "../shared/combo-portion.ts";
import { stableMultiplier } from "../shared/stable-multiplier.ts";
import { standardisedTotal } from "../shared/standardised-total.ts";
import type { Grade } from "./hit-windows.ts";

/** Besides grades, stable's ScoreV1 gives combo for a held note, and every client breaks it for a dropped one. */
export type ScoreEvent = Grade | "holdTick" | "comboBreak";

export interface Scoring {
  /** `combo` is that before the event. */
  add(event: ScoreEvent, combo: number): void;
  total(): number;
  /** From 0 to 1. */
  accuracy(): number;
}

export const MAX_SCORE = 1_000_000;

const VALUES = { perfect: 300, great: 300, good: 200, ok: 100, meh: 50, miss: 0 };

const BONUS = {
  full: 100,
  weights: { perfect: 32, great: 32, good: 16, ok: 8, meh: 4, miss: 0 },
  changes: { perfect: 2, great: 1, good: -8, ok: -24, meh: -44, miss: -100 },
  /**
   * Whatever happens while the combo stands at a multiple of this fills the meter, even a miss. The osu! wiki's
   * formula lacks this, and real scores need it.
   */
  refillCombo: 384,
};
const V1_PERFECT_VALUE = 320;

const STANDARDISED_PERFECT_VALUE = 305;
const COMBO_CAP = 400;
const COMBO_SHARES = { stable: 200_000, lazer: 150_000 };

export const isGrade = (event: ScoreEvent): event is Grade => event !== "holdTick" && event !== "comboBreak";

/** Whether a long note's head and tail are two judgements. Stable's ScoreV1 makes them one. */
export const judgesTails = ({ lazer, mods }: PlaySetup): boolean => lazer || hasMod(mods, "SV2");

/** Half of the score is for the grades, and half for a bonus meter that good grades raise and poor ones lower. */
function scoreV1(judgements: number, multiplier: number): Scoring {
  const unit = (MAX_SCORE * multiplier) / 2 / V1_PERFECT_VALUE / Math.max(1, judgements);
  let bonus = BONUS.full;
  let points = 0;
  let value = 0;
  let judged = 0;
  return {
    add(event, combo) {
      if (combo > 0 && combo % BONUS.refillCombo === 0) bonus = BONUS.full;
      else if (isGrade(event)) bonus = clamp(bonus + BONUS.changes[event], 0, BONUS.full);
      if (!isGrade(event)) return;
      points += (event === "perfect" ? V1_PERFECT_VALUE : VALUES[event]) + BONUS.weights[event] * Math.sqrt(bonus);
      value += VALUES[event];
      judged++;
    },
    total: () => roundHalfEven(points * unit),
    accuracy: () => (judged === 0 ? 1 : value / (VALUES.perfect * judged)),
  };
}

/** Stable's ScoreV2 and lazer's score differ only in the share of the combo, and in their multipliers. */
function standardised(judgements: number, comboShare: number, toTotal: (points: number) => number): Scoring {
  const fullCombo = fullComboPortion(judgements, VALUES.perfect, COMBO_CAP);
  let comboPortion = 0;
  let value = 0;
  let judged = 0;
  const accuracy = (): number => (judged === 0 ? 1 : value / (STANDARDISED_PERFECT_VALUE * judged));
  return {
    add(event, combo) {
      if (!isGrade(event)) return;
      comboPortion += VALUES[event] * comboWeight(combo + 1, COMBO_CAP);
      value += event === "perfect" ? STANDARDISED_PERFECT_VALUE : VALUES[event];
      judged++;
    },
    total() {
      if (judged === 0) return 0;
      const forAccuracy = (MAX_SCORE - comboShare) * accuracy() ** (2 + 2 * accuracy()) * (judged / judgements);
      return toTotal(comboShare * (comboPortion / fullCombo) + forAccuracy);
    },
    accuracy,
  };
}

/** `judgements` is how many the whole map has. */
export function createScoring(beatmap: Beatmap, setup: PlaySetup, judgements: number): Scoring {
  if (!judgesTails(setup)) return scoreV1(judgements, stableMultiplier(setup.mods, "mania"));
  const comboShare = COMBO_SHARES[setup.lazer ? "lazer" : "stable"];
  return standardised(judgements, comboShare, standardisedTotal(setup, beatmap.settings));
}
