import type { Beatmap } from "../../beatmap.ts";

export function objectTimes(beatmap: Beatmap): number[] {
  return beatmap.hitObjects.map((object) => object.startTime);
}
