import type { Settings } from "../../beatmap.ts";
import { roundHalfEven } from "../../math.ts";
import type { PlaySetup } from "../../runner/ruleset.ts";
import { lazerTotal } from "./lazer-multiplier.ts";
import { stableMultiplier } from "./stable-multiplier.ts";

/** Returns what turns unrounded points into a total score, on lazer or under stable's ScoreV2. */
export function standardisedTotal(setup: PlaySetup, settings: Settings): (points: number) => number {
  if (setup.lazer) return lazerTotal(setup, settings);
  const multiplier = stableMultiplier(setup.mods, setup.mode);
  return (points) => roundHalfEven(points * multiplier);
}
