import type { ModeCalculator } from "../mode-calculator.ts";
import { taikoPerformance } from "./performance.ts";
import { type TaikoAttributes, TaikoRating } from "./rating.ts";

export const taikoCalculator: ModeCalculator<TaikoAttributes> = {
  rate: (beatmap, conditions) => new TaikoRating(beatmap, conditions),
  performance: taikoPerformance,
};
