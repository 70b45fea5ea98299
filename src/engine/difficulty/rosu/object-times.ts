import type { Beatmap } from "../../beatmap.ts";
import type { Mode } from "../../mode.ts";

export function countedTimes(beatmap: Beatmap, _mode: Mode): number[] {
  return beatmap.hitObjects.map((object) => object.startTime);
}

export function firstRatedTime(beatmap: Beatmap, mode: Mode): number {
  return countedTimes(beatmap, mode).at(mode === "taiko" ? 2 : 1) ?? 0;
}
