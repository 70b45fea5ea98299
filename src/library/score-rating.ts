import type { CalculatorName } from "../engine/difficulty/calculator.ts";
import { scoreDifficultyOptions, scorePerformance } from "../engine/difficulty/performance.ts";
import { InputError } from "../engine/input-error.ts";
import { flatScore } from "../engine/rulesets/beatscript/scoring.ts";
import type { ScoreRating, ScoreResult } from "../storage/scores.ts";
import { calculatorId, difficultiesOf } from "./calculations.ts";
import type { MapHandle } from "./maps.ts";
import type { Services } from "./services.ts";

/** Stars and pp of a simulated score. Custom rules earn no pp, and nor does a play that the calculator cannot rate. */
export async function rateScore(
  services: Services,
  map: MapHandle,
  { setup, score: played, rules }: ScoreResult,
  name: CalculatorName,
): Promise<ScoreRating> {
  const unrated = { calculator: calculatorId(services, name), pp: null, ppIfFc: null, stars: null };
  if (rules) return unrated;
  const score = (await map.load()).script ? flatScore(played) : played;
  try {
    const options = scoreDifficultyOptions(setup, score);
    const { difficulty, whole } = await difficultiesOf(services, map, { calculator: name, options });
    const { pp, ppIfFc } = scorePerformance(services.calculators[name], difficulty, setup, score, whole);
    return { ...unrated, pp, ppIfFc, stars: whole.stars };
  } catch (error) {
    if (error instanceof InputError) return unrated;
    throw error;
  }
}
