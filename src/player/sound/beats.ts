import type { TimingPoint } from "../../engine/beatmap.ts";
import { lastAtOrBefore } from "../../engine/math.ts";

const USUAL_BEAT_MS = 500;
/** Ticks closer together than this are a buzz, so quicker tempos tick on every second beat, or third. */
const SHORTEST_TICK_MS = 200;

/** The first beat after a time. `tempos` are a map's uninherited timing points. */
export function nextBeat(tempos: readonly TimingPoint[], after: number): number {
  const index = Math.max(
    0,
    lastAtOrBefore(tempos, after, (point) => point.time),
  );
  const { time = 0, beatLength = USUAL_BEAT_MS } = tempos.at(index) ?? {};
  const beat = beatLength >= 1 ? beatLength : USUAL_BEAT_MS;
  const gap = beat * Math.ceil(SHORTEST_TICK_MS / beat);
  // The extra millisecond keeps rounding from finding the same beat again.
  const next = time + Math.ceil((after + 1 - time) / gap) * gap;
  return Math.min(next, Math.max(tempos.at(index + 1)?.time ?? next, after + SHORTEST_TICK_MS));
}
