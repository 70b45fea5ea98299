import type { Beatmap } from "../../beatmap.ts";
import { catchObjects, givesCombo } from "../../chart/catch/objects.ts";
import { extentsOf } from "../../chart/extents.ts";
import { taikoObjects } from "../../chart/taiko/objects.ts";
import type { Mode } from "../../mode.ts";

// rosu-pp tells no times, so they come from our own charts.

const startsOf = (objects: readonly { startTime: number }[]): number[] => objects.map((object) => object.startTime);

/** We do not convert to mania. A note at each slider's head, repeats and tail is an estimate of what the game makes. */
function maniaTimes(beatmap: Beatmap): number[] {
  if (beatmap.mode === "mania") return startsOf(beatmap.hitObjects);
  const times = extentsOf(beatmap).flatMap(({ object: { startTime }, endTime, slider }) => {
    if (!slider) return startTime;
    return Array.from(
      { length: slider.spans + 1 },
      (_, span) => startTime + ((endTime - startTime) * span) / slider.spans,
    );
  });
  return times.sort((a, b) => a - b);
}

/** The start of each object that `passedObjects` counts. */
export function countedTimes(beatmap: Beatmap, mode: Mode): number[] {
  switch (mode) {
    case "osu":
      return startsOf(beatmap.hitObjects);
    case "taiko":
      return startsOf(taikoObjects(beatmap, { lazer: true }).filter((object) => object.kind === "note"));
    case "catch":
      return startsOf(catchObjects(beatmap, { lazer: true, hardRockOffsets: false }).filter(givesCombo));
    case "mania":
      return maniaTimes(beatmap);
  }
}

/** A strain needs an object before its own, and in taiko two of any kind. */
export function firstRatedTime(beatmap: Beatmap, mode: Mode): number {
  const time =
    mode === "taiko" ? taikoObjects(beatmap, { lazer: true }).at(2)?.startTime : countedTimes(beatmap, mode).at(1);
  return time ?? 0;
}
