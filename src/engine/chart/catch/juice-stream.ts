import type { Beatmap, Slider } from "../../beatmap.ts";
import { clamp, f32 } from "../../math.ts";
import { ballAt, ballRun } from "../osu-stable/ball.ts";
import { checkpoints, sliderPace } from "../osu-stable/checkpoints.ts";
import { fitToLength, stablePolyline } from "../osu-stable/path.ts";
import { PLAYFIELD } from "../playfield.ts";
import { type SliderMotion, type SliderPart, sliderMotion, sliderParts, TAIL_LENIENCY } from "../slider-parts.ts";
import { pathPosition, sliderPath } from "../slider-path.ts";
import type { Timing } from "../timing.ts";

/** Takes a slider's parts one by one, each at its place on the path. */
export type Drop = (kind: "fruit" | "droplet" | "tinyDroplet", time: number, x: number) => void;

/** Up to this many milliseconds between two parts, no tiny droplet falls. */
const MAX_EMPTY_GAP = 80;
const MAX_SPACING = 100;

/** The time between the tiny droplets or bananas that fill a gap. */
export function fillSpacing(gap: number): number {
  let spacing = gap;
  while (spacing > MAX_SPACING) spacing /= 2;
  return spacing;
}

function fillGap(gap: number, dropAfter: (delay: number) => void): void {
  if (gap <= MAX_EMPTY_GAP) return;
  const spacing = fillSpacing(gap);
  for (let delay = spacing; delay < gap; delay += spacing) dropAfter(delay);
}

/** Where osu!standard's stable checks the tail. Nothing falls there, but tiny droplets are spaced towards it. */
function tailCheck({ startTime, spans, spanDuration }: SliderMotion): Omit<SliderPart, "kind"> {
  const lastSpanStart = startTime + (spans - 1) * spanDuration;
  const time = Math.max(startTime + (spans * spanDuration) / 2, lastSpanStart + spanDuration - TAIL_LENIENCY);
  const share = (time - lastSpanStart) / spanDuration;
  return { time, progress: spans % 2 === 0 ? 1 - share : share };
}

/** A slider in lazer (ppy/osu). */
export function lazerJuiceStream(slider: Slider, timing: Timing, beatmap: Beatmap, drop: Drop): void {
  const path = sliderPath(slider, beatmap);
  const motion = sliderMotion(slider, path.length, { ...timing, generatesTicks: true }, beatmap);
  const headX = clamp(slider.x, 0, PLAYFIELD.x);
  const xAt = (progress: number): number => clamp(f32(headX + pathPosition(path, progress).x), 0, PLAYFIELD.x);

  let last = { time: slider.startTime, progress: 0 };
  const fillTo = (next: typeof last): void => {
    const { time, progress } = last;
    const gap = Math.trunc(next.time) - Math.trunc(time);
    fillGap(gap, (delay) =>
      drop("tinyDroplet", time + delay, xAt(progress + (delay / gap) * (next.progress - progress))),
    );
    last = next;
  };
  for (const part of sliderParts(motion)) {
    fillTo(part.kind === "tail" ? tailCheck(motion) : part);
    drop(part.kind === "tick" ? "droplet" : "fruit", part.time, xAt(part.progress));
  }
}

/** A slider in stable: each part falls on a whole millisecond, where osu!standard's ball would be then. */
export function stableJuiceStream(slider: Slider, timing: Timing, beatmap: Beatmap, drop: Drop): void {
  const path = stablePolyline(slider, beatmap.formatVersion, (point) => point);
  fitToLength(path, slider.length);
  const pace = sliderPace(slider, timing, beatmap);
  let lastTime = Math.trunc(slider.startTime);
  const run = ballRun(path, slider.spans, lastTime, pace.velocity);
  const dropAt = (kind: Parameters<Drop>[0], time: number): void => drop(kind, time, ballAt(run, time).x);

  drop("fruit", lastTime, slider.x);
  for (const { kind, time } of checkpoints(run, slider.spans, pace)) {
    fillGap(time - lastTime, (delay) => dropAt("tinyDroplet", Math.trunc(lastTime + delay)));
    dropAt(kind === "tick" ? "droplet" : "fruit", kind === "tail" ? run.endTime : time);
    lastTime = time;
  }
}
