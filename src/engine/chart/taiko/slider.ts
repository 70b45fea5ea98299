import type { Beatmap, Slider } from "../../beatmap.ts";
import { clamp, f32 } from "../../math.ts";
import { FIRST_FORMAT_WITH_TICKS_ON_BEAT, PIXELS_PER_BEAT } from "../slider-parts.ts";
import type { Timing } from "../timing.ts";

/** Taiko scrolls this much faster than a slider's ball. It cancels out, but for its rounding. */
const SCROLL_FACTOR = f32(1.4);

/**
 * How long a slider lasts in taiko, and the notes that replace it on a converted map if it is short. With no notes it
 * is a drum roll. The order of the operations is the game's: results lie on the edges of truncations.
 */
export function convertSlider(
  slider: Slider,
  timing: Timing,
  { mode, settings, formatVersion }: Beatmap,
  lazer: boolean,
): { duration: number; noteTimes: number[] } {
  const { sliderMultiplier, sliderTickRate } = settings;
  const distance = slider.length * SCROLL_FACTOR * slider.spans;
  // Lazer's slowest slider has a tenth of the map's velocity, and stable's a hundredth.
  const beatLength = timing.beatLength * (clamp(f32(100 / timing.velocity), 10, lazer ? 1000 : 10_000) / 100);
  const pixelsPerBeat = ((PIXELS_PER_BEAT * (sliderMultiplier * SCROLL_FACTOR)) / sliderTickRate) * sliderTickRate;
  const duration = Math.trunc((distance / pixelsPerBeat) * beatLength);

  const beat = formatVersion >= FIRST_FORMAT_WITH_TICKS_ON_BEAT ? timing.beatLength : beatLength;
  const gap = Math.min(beat / sliderTickRate, duration / slider.spans);
  const short = (distance / (pixelsPerBeat * (1000 / beatLength))) * 1000 < 2 * beat;
  const noteTimes: number[] = [];
  if (mode !== "taiko" && short && gap > 0) {
    const last = slider.startTime + duration + gap / 8;
    for (let time = slider.startTime; time <= last; time += gap) noteTimes.push(lazer ? time : Math.trunc(time));
  }
  return { duration, noteTimes };
}
