import type { Replay } from "../formats/recording.ts";
import { clockRateOf, hasMod } from "../mods/mod.ts";
import type { BeatmapRunner } from "../runner/beatmap-runner.ts";
import type { Frame } from "../runner/frame.ts";
import type { Judgement, MissCause } from "../runner/play-object.ts";
import type { Flag } from "./flag.ts";
import { findSnaps } from "./snaps.ts";
import { mean, median, standardDeviation } from "./statistics.ts";

/** The figures and thresholds are circleguard's. A figure that does not apply is null. */
export interface Analysis {
  /** Ten times the standard deviation of the hit errors, in real time. */
  unstableRate: number | null;
  /** In the map's ms. Negative is early. */
  meanError: number | null;
  /** The median gap between frames, in real ms. */
  frameTime: number | null;
  snaps: number | null;
  missCauses: Partial<Record<MissCause, number>>;
  flags: Flag[];
}

const LOW_UNSTABLE_RATE = 50;
const LOW_FRAME_TIME = 13;
/** Anyone can hit a few objects evenly, and a few frames have no usual gap. */
const MIN_HITS = 20;
const MIN_FRAMES = 100;

function medianGap(frames: readonly Frame[]): number {
  const gaps = new Int32Array(frames.length - 1);
  for (let index = 0; index < gaps.length; index++) gaps[index] = frames[index + 1].time - frames[index].time;
  return median(gaps);
}

function countMissCauses(judgements: readonly Judgement[]): Analysis["missCauses"] {
  const counts: Analysis["missCauses"] = {};
  for (const { missCause } of judgements) if (missCause) counts[missCause] = (counts[missCause] ?? 0) + 1;
  return counts;
}

/** Describes a play that `runner` has just judged. */
export function analysePlay(runner: BeatmapRunner, replay: Replay): Analysis {
  const { mode, mods, lazer } = runner.setup;
  const { frames } = replay;
  const rate = clockRateOf(mods);
  const errors: number[] = [];
  for (const { hitError, missCause } of runner.judgements) if (hitError !== null && !missCause) errors.push(hitError);
  const unstableRate = errors.length > 0 ? (10 * standardDeviation(errors)) / rate : null;
  const frameTime = frames.length > 1 ? medianGap(frames) / rate : null;
  const snaps = mode === "osu" ? findSnaps(frames, runner.objects) : null;

  const flags: Flag[] = [];
  // Under Relax the game presses, and records every frame that it draws.
  const relax = hasMod(mods, "RX");
  if (unstableRate !== null && unstableRate < LOW_UNSTABLE_RATE && errors.length >= MIN_HITS && !relax) {
    const detail = `The unstable rate is ${unstableRate.toFixed(1)}; people rarely get below ${LOW_UNSTABLE_RATE}.`;
    flags.push({ code: "low_unstable_rate", detail });
  }
  const steadyRecording = replay.format === "osr" && !lazer && !relax && frames.length >= MIN_FRAMES;
  if (frameTime !== null && frameTime < LOW_FRAME_TIME && steadyRecording) {
    const detail = `Frames are ${frameTime.toFixed(1)} ms apart, not stable's 16.7: the game may have been slowed.`;
    flags.push({ code: "time_warp", detail });
  }
  return {
    unstableRate,
    meanError: errors.length > 0 ? mean(errors) : null,
    frameTime,
    snaps: snaps?.length ?? null,
    missCauses: countMissCauses(runner.judgements),
    flags,
  };
}
