import type { ModeCalculator } from "../mode-calculator.ts";
import { catchPerformance } from "./performance.ts";
import { type CatchAttributes, CatchRating } from "./rating.ts";

export const catchCalculator: ModeCalculator<CatchAttributes> = {
  rate: (beatmap, conditions) => new CatchRating(beatmap, conditions),
  performance: catchPerformance,
};
