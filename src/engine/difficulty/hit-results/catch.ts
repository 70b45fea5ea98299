import { clamp } from "../../math.ts";
import { EMPTY_STATE } from "./grades.ts";
import type { ModeResults } from "./mode-results.ts";
import { givenCount, type PlayOptions } from "./play-options.ts";

/** Misses fall on droplets before fruits, unless the play says otherwise. */
function caughtDroplets(play: PlayOptions, fruits: number, droplets: number, caught: number): number {
  const givenFruits = givenCount(play, "n300", Math.min(fruits, caught));
  const givenDroplets = givenCount(play, "n100", Math.min(droplets, caught - (givenFruits ?? 0)));
  if (givenFruits !== undefined) return Math.min(droplets, caught - givenFruits);
  return Math.max(givenDroplets ?? 0, caught - fruits);
}

/** Tiny droplets are all that is left to meet an accuracy with. */
function caughtTinyDroplets(play: PlayOptions, tiny: number, othersCaught: number, total: number): number {
  const hit = givenCount(play, "n50", tiny);
  const missed = givenCount(play, "nKatu", tiny - (hit ?? 0));
  if (missed !== undefined) return tiny - missed;
  if (hit !== undefined || play.accuracy === undefined) return hit ?? tiny;
  const accuracy = play.accuracy / 100;
  const distance = (count: number): number => Math.abs(accuracy - (othersCaught + count) / total);
  const below = Math.floor(accuracy * total - othersCaught);
  return clamp(distance(below + 1) < distance(below) ? below + 1 : below, 0, tiny);
}

export const catchResults: ModeResults = {
  complete(difficulty, _options, play) {
    const fruits = Number(difficulty.nFruits);
    const droplets = Number(difficulty.nDroplets);
    const tiny = Number(difficulty.nTinyDroplets);
    const total = fruits + droplets + tiny;
    const misses = givenCount(play, "misses", fruits + droplets) ?? 0;
    const caught = fruits + droplets - misses;
    const n100 = caughtDroplets(play, fruits, droplets, caught);
    const n300 = caught - n100;
    const n50 = caughtTinyDroplets(play, tiny, caught, total);
    const maxCombo = givenCount(play, "combo", difficulty.maxCombo) ?? caught;
    return {
      state: { ...EMPTY_STATE, maxCombo, n300, n100, n50, nKatu: tiny - n50, misses },
      accuracy: total === 0 ? 1 : (caught + n50) / total,
      statistics: { great: n300, largeTickHit: n100, smallTickHit: n50, smallTickMiss: tiny - n50, miss: misses },
    };
  },

  read: ({ great = 0, largeTickHit = 0, largeTickMiss = 0, smallTickHit = 0, smallTickMiss = 0, miss = 0 }) => ({
    n300: great,
    n100: largeTickHit,
    n50: smallTickHit,
    nKatu: smallTickMiss,
    misses: miss + largeTickMiss,
  }),

  withoutMisses: ({ nKatu }) => ({ nKatu }),
};
