import { circle, osuText, slider, spinner } from "./maps.ts";

const objects = Array.from({ length: 120 }, (_, i) => {
  const [time, x, y] = [5100 + i * 400, (i * 137) % 400, (i * 89) % 384];
  if (i === 70) return spinner(time, time + 300);
  if (i % 4 === 1) return slider(time, x, y, { length: 80, spans: 1 + (i % 8 === 5), sound: 2 });
  if (i % 12 === 6) return slider(time, x, y, { length: 220 });
  return circle(time, x, y, { sound: (i % 3) * 4 });
});

/** An osu!standard map with every kind of object, long enough to rate in each mode. */
export const MIXED_MAP = osuText({
  difficulty: { OverallDifficulty: 7.3, ApproachRate: 8.5, SliderMultiplier: 1.4, SliderTickRate: 2 },
  timing: ["0,240,4,1,0,100,1,0"],
  objects,
});
