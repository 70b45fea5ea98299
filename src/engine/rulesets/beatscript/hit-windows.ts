import { PERFECT_LATE_BEATS } from "../../formats/beatscript/flat-chart.ts";

export const RESULTS = ["perfect", "good", "bad", "miss"] as const;

export type NoteResult = (typeof RESULTS)[number];

/** Orbitone ends a note with an animation. Here it leaves when its last window closes. */
export const LINGER_BEATS = 1;
const PERFECT_EARLY_BEATS = 1;
const GOOD_EARLY_BEATS = 1.5;

/** The result of hitting a shown note so many beats after its time. An edge belongs to the better result. */
export function resultAt(beatsLate: number): NoteResult {
  if (beatsLate < -GOOD_EARLY_BEATS) return "bad";
  return beatsLate < -PERFECT_EARLY_BEATS || beatsLate > PERFECT_LATE_BEATS ? "good" : "perfect";
}
