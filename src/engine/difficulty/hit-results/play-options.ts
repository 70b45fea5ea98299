import { fieldError } from "../../input-error.ts";

export const HIT_RESULT_PRIORITIES = ["bestCase", "worstCase", "fastest"] as const;

/** What is known of a play, under rosu-pp-js's names. The rest is derived, and with nothing known it is perfect. */
export interface PlayOptions {
  /** A percentage. The counts that are not given are chosen to come closest to it. */
  accuracy?: number;
  combo?: number;
  misses?: number;
  /** In catch: fruits, droplets and tiny droplets. */
  n300?: number;
  n100?: number;
  n50?: number;
  /** Mania's 320s. */
  nGeki?: number;
  /** Mania's 200s, or catch's missed tiny droplets. */
  nKatu?: number;
  largeTickHits?: number;
  smallTickHits?: number;
  sliderEndHits?: number;
  /** Chooses among counts of the same accuracy. */
  hitresultPriority?: (typeof HIT_RESULT_PRIORITIES)[number];
  legacyTotalScore?: number;
}

export type CountName = Exclude<keyof PlayOptions, "accuracy" | "hitresultPriority" | "legacyTotalScore">;

/** A count of the play, if it is given. One that no play of the map can reach is refused. */
export function givenCount(play: PlayOptions, field: CountName, maximum: number): number | undefined {
  const count = play[field];
  if (count === undefined || (Number.isInteger(count) && count >= 0 && count <= maximum)) return count;
  const message = `${field} is ${count}, but with this map and the other counts it is at most ${maximum}.`;
  throw fieldError("invalid_parameter", field, `${message} Give a whole number from 0 to ${maximum}.`);
}
