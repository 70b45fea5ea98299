import type { Beat, Streak } from "./beats.ts";

/** What any note takes, however slow. */
export const BASE_STAMINA = 0.5;
/** A colour change this near, in milliseconds, leaves two fingers for a colour. Otherwise all may help. */
const NEAR_CHANGE = 300;
const FINGERS = { nearChange: 2, otherwise: 8 };
const SAME_FINGER_WEIGHT = 20;
const SAME_HAND_WEIGHT = 10;

/** For each beat, how soon its finger and its hand must strike again. Drum rolls and swells take nothing. */
export function staminaDifficulties(
  beats: readonly Beat[],
  streaks: readonly Streak[],
  notes: readonly Beat[],
): Float64Array {
  const values = new Float64Array(beats.length);
  const earlierTimes = { don: [] as number[], kat: [] as number[] };
  let notesBefore = 0;
  for (const streak of streaks) {
    const begunByNote = streak[0].colour !== null;
    const changeBefore = begunByNote && notesBefore > 0 ? notes[notesBefore - 1].time : Number.NEGATIVE_INFINITY;
    notesBefore += begunByNote ? streak.length : streak.length - 1;
    const changeAfter = notesBefore < notes.length ? notes[notesBefore].time : Number.POSITIVE_INFINITY;

    for (const { index, colour, time } of streak) {
      if (colour === null) continue;
      const times = earlierTimes[colour];
      const fingers =
        Math.min(time - changeBefore, changeAfter - time) < NEAR_CHANGE ? FINGERS.nearChange : FINGERS.otherwise;
      values[index] = BASE_STAMINA;
      if (times.length >= fingers) {
        values[index] += SAME_FINGER_WEIGHT / Math.max(1, time - times[times.length - fingers]);
        values[index] += SAME_HAND_WEIGHT / Math.max(1, time - beats[index - 2].time);
      }
      times.push(time);
    }
  }
  return values;
}
