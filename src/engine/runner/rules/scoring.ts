import type { Settings } from "../../beatmap.ts";
import { roundHalfEven } from "../../math.ts";
import type { Scoring } from "../hooks.ts";
import { type Bonus, DEFAULT_POINTS, type DifficultyFactor, type ScoringRules } from "./rules.ts";

/** Keeps the total of the largest map an exact integer. */
const MAX_OBJECT_POINTS = 1e11;

/** MouseDance's grade of a slider. As there, a head of 50 or 0 spoils any slider with over a third of its parts. */
function completionValue({ headValue, collected, total, everReleased }: NonNullable<Scoring["slider"]>): number {
  if (collected * 3 <= total) return collected > 0 ? 50 : 0;
  if (collected * 3 > total * 2 && headValue === 300 && !everReleased) return 300;
  return headValue >= 100 ? 100 : 0;
}

function difficultyOf({ settings: names, divisor = 1, factor = 1 }: DifficultyFactor, settings: Settings): number {
  const sum = names.reduce((total, name) => total + settings[name], 0);
  // Difficulty Adjust allows negative settings.
  return Math.max(0, roundHalfEven((sum / divisor) * factor));
}

function multiplier({ per, step = 1, difficulty }: Bonus, { object, combo, settings }: Scoring): number {
  const count = per === "number" ? object.comboNumber - 1 : combo;
  return 1 + count * step * (difficulty ? difficultyOf(difficulty, settings) : 1);
}

export function compileScoring({ points, sliders, bonus }: ScoringRules): (scoring: Scoring) => number {
  const { great, ok, meh } = { ...DEFAULT_POINTS, ...points };
  const pointsByValue: Record<number, number> = { 300: great, 100: ok, 50: meh, 0: 0 };
  return (scoring) => {
    const value = sliders === "completion" && scoring.slider ? completionValue(scoring.slider) : scoring.value;
    return Math.min(MAX_OBJECT_POINTS, Math.round(pointsByValue[value] * (bonus ? multiplier(bonus, scoring) : 1)));
  };
}
