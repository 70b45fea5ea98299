import type { TaikoObject } from "../../../chart/taiko/objects.ts";
import type { Conditions } from "../conditions.ts";

/** An object as the skills see it, in real time. */
export interface Beat {
  index: number;
  /** Null for a drum roll or swell. */
  colour: "don" | "kat" | null;
  time: number;
  /** Since the start of the object before. */
  elapsed: number;
  /** Its place in its streak, from 0. */
  streakPlace: number;
}

/** Notes of one colour in a row. A drum roll or swell begins a streak, and notes that keep their colour join it. */
export type Streak = Beat[];

/** The game rates no object that lacks two before it. */
export const UNRATED_OBJECTS = 2;

export function beatsOf(
  objects: readonly TaikoObject[],
  { clockRate, timeOffset }: Conditions,
): { beats: Beat[]; streaks: Streak[] } {
  const beats: Beat[] = [];
  const streaks: Streak[] = [];
  let streak: Streak = [];
  let lastNoteColour: Beat["colour"] = null;
  for (let i = UNRATED_OBJECTS; i < objects.length; i++) {
    const { kind, kat, startTime } = objects[i];
    const colour = kind !== "note" ? null : kat ? "kat" : "don";
    if (colour === null || colour !== lastNoteColour) {
      streak = [];
      streaks.push(streak);
    }
    lastNoteColour = colour ?? lastNoteColour;
    const time = (startTime + timeOffset) / clockRate;
    const elapsed = (startTime - objects[i - 1].startTime) / clockRate;
    const beat: Beat = { index: beats.length, colour, time, elapsed, streakPlace: streak.length };
    beats.push(beat);
    streak.push(beat);
  }
  return { beats, streaks };
}
