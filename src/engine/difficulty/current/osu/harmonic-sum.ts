import type { Ranking } from "../maths/ranking.ts";

export interface HarmonicSum {
  sum: number;
  /** The weighted mean. */
  level: number;
}

const RANK_EXPONENT = 0.9;

/**
 * Returns a sum of ranked values whose weights fall about as one over the rank, so that length keeps counting. A
 * greater `headroom` keeps more of the highest values near full weight.
 */
export function harmonicSummer(headroom: number): (ranking: Ranking) => HarmonicSum {
  // Kept between maps, and never longer than a map may be.
  const weights: number[] = [];
  return (ranking) => {
    const values = ranking.rising();
    for (let rank = weights.length; rank < values.length; rank++) {
      const lift = 1 + headroom / (1 + rank);
      weights.push(lift / (rank ** RANK_EXPONENT + lift));
    }
    let sum = 0;
    let totalWeight = 0;
    for (let rank = 0; rank < values.length; rank++) {
      sum += weights[rank] * values[values.length - 1 - rank];
      totalWeight += weights[rank];
    }
    return { sum, level: sum && sum / totalWeight };
  };
}
