import { difficultyRange } from "../../math.ts";

/** The results of a whole object, and what each is worth. */
export const GRADE_VALUES = { great: 300, ok: 100, meh: 50, miss: 0 } as const;

export type Grade = keyof typeof GRADE_VALUES;

/** The greatest error that still earns each grade. */
export type HitWindows = Record<Exclude<Grade, "miss">, number>;

/** A press further than this from an object's time judges nothing. */
export const MISS_WINDOW = 400;
export const AUTOPILOT_MISS_WINDOW = 200;

/** `rounded` is the client's way with each window's width. */
export function hitWindows(overallDifficulty: number, rounded: (width: number) => number): HitWindows {
  return {
    great: rounded(difficultyRange(overallDifficulty, 80, 50, 20)),
    ok: rounded(difficultyRange(overallDifficulty, 140, 100, 60)),
    meh: rounded(difficultyRange(overallDifficulty, 200, 150, 100)),
  };
}

/** `size` is how far the press lies from the object's time, early or late. */
export function gradeByError(size: number, { great, ok, meh }: HitWindows): Grade {
  return size <= great ? "great" : size <= ok ? "ok" : size <= meh ? "meh" : "miss";
}

/** A slider's grade in stable and under Classic, by the share of its parts that were collected. */
export function gradeByShare(share: number): Grade {
  return share === 1 ? "great" : share >= 0.5 ? "ok" : share > 0 ? "meh" : "miss";
}
