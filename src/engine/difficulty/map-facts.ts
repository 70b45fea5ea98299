import type { Beatmap, HitObject } from "../beatmap.ts";
import { extentsOf, lastEndOf } from "../chart/extents.ts";
import { timingLookup } from "../chart/timing.ts";
import { clamp, roundHalfEven } from "../math.ts";

export interface MapFacts {
  /** The tempo that holds for longest. */
  bpm: number;
  /** In ms, from the song's start to the last object's end. */
  length: number;
  /** In ms, from the first object to the last one's end, without breaks. */
  drainLength: number;
  objectCounts: { circles: number; sliders: number; spinners: number; holds: number; total: number };
}

const MINUTE = 60_000;

/** As in ppy/osu, the first tempo counts from the song's start, and those within a microsecond a beat are one. */
function commonBeatLength({ timingPoints }: Beatmap, end: number): number {
  const timingAt = timingLookup(timingPoints);
  const times = timingPoints.filter((point) => point.uninherited).map((point) => point.time);
  const tempos = new Map<number, { beatLength: number; duration: number }>();
  for (const [index, time] of times.entries()) {
    const { beatLength } = timingAt(time);
    const key = roundHalfEven(beatLength * 1000);
    const tempo = tempos.get(key) ?? { beatLength, duration: 0 };
    if (time <= end) tempo.duration += (times[index + 1] ?? end) - (index === 0 ? 0 : time);
    tempos.set(key, tempo);
  }
  const none = { beatLength: timingAt(0).beatLength, duration: Number.NEGATIVE_INFINITY };
  return [...tempos.values()].reduce((best, tempo) => (tempo.duration > best.duration ? tempo : best), none).beatLength;
}

export function mapFacts(beatmap: Beatmap): MapFacts {
  const { hitObjects, breaks, timingPoints } = beatmap;
  const start = hitObjects.at(0)?.startTime ?? 0;
  const end = lastEndOf(extentsOf(beatmap));
  const rest = breaks.reduce(
    (sum, pause) => sum + clamp(pause.endTime, start, end) - clamp(pause.startTime, start, end),
    0,
  );
  const count = (kind: HitObject["kind"]): number =>
    hitObjects.reduce((sum, object) => sum + Number(object.kind === kind), 0);
  return {
    bpm: MINUTE / commonBeatLength(beatmap, hitObjects.length > 0 ? end : (timingPoints.at(-1)?.time ?? 0)),
    length: Math.max(0, Math.round(end)),
    drainLength: Math.max(0, Math.round(end - start - rest)),
    objectCounts: {
      circles: count("circle"),
      sliders: count("slider"),
      spinners: count("spinner"),
      holds: count("hold"),
      total: hitObjects.length,
    },
  };
}
