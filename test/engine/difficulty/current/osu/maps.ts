import fc from "fast-check";
import { beatmapOf, circle, slider, spinner } from "../../../../support/maps.ts";

/** Jumps, triples, stacks, fast sliders and a spinner, for about 90 seconds. */
export function variedMap(options = {}) {
  const objects = Array.from({ length: 60 }, (_, bar) => {
    const [time, x, y] = [1000 + bar * 1500, 40 + ((bar * 137) % 200), 40 + ((bar * 89) % 300)];
    if (bar === 30) return [spinner(time, time + 1200)];
    return [
      circle(time, x, y, { newCombo: true }),
      circle(time + 170, 500 - x, 380 - y),
      ...[340, 425, 510].map((offset, index) => circle(time + offset, x + index * (bar % 3) * 20, y)),
      slider(time + 680, x, 380 - y, { length: 250, spans: 1 + (bar % 2) }),
    ];
  }).flat();
  const difficulty = { OverallDifficulty: 8, ApproachRate: 9, SliderMultiplier: 3.6, SliderTickRate: 2 };
  return beatmapOf({ objects, difficulty, ...options });
}

const place = fc.oneof(fc.constant(100), fc.integer({ min: -600, max: 1200 }));

const oddObject = fc.record({
  gap: fc.constantFrom(0, 0, 1, 30, 80, 160, 500, 20_000),
  kind: fc.constantFrom("circle", "circle", "slider", "spinner"),
  points: fc.array(fc.tuple(place, place), { minLength: 2, maxLength: 5 }),
  curve: fc.constantFrom("L", "B", "B2", "P", "C"),
  spans: fc.constantFrom(1, 2, 9),
  length: fc.constantFrom(0, 0.001, 70, 900),
});

/** Simultaneous objects, perfect stacks, sliders without length, long pauses, and maps with next to nothing. */
export const oddMaps = fc
  .tuple(fc.constantFrom(4, 14, 128), fc.array(oddObject, { maxLength: 40, size: "max" }))
  .map(([format, drafts]) => {
    let time = 0;
    const objects = drafts.map(({ gap, kind, points: [[x, y], ...points], curve, spans, length }) => {
      time += gap;
      if (kind === "circle") return circle(time, x, y);
      if (kind === "spinner") return spinner(time, time + length);
      return `${x},${y},${time},2,0,${curve}|${points.map((point) => point.join(":")).join("|")},${spans},${length}`;
    });
    return beatmapOf({ format, objects });
  });
