import type { Leeway, Score } from "../../runner/score.ts";

/** The leeway of a play whose recording leaves no doubt. A ruleset widens it by what it cannot know. */
export function exactLeeway({ maxCombo, totalScore }: Pick<Score, "maxCombo" | "totalScore">): Leeway {
  return {
    judgements: 0,
    misses: 0,
    maxCombo: { min: maxCombo, max: maxCombo },
    totalScore: { min: totalScore, max: totalScore },
  };
}
