import type { Beatmap } from "../../beatmap.ts";
import { catcherReach } from "../../chart/catch/catcher.ts";
import { type CatchObject, catchObjects, hasHardRockOffsets, mirror } from "../../chart/catch/objects.ts";
import { checkConversion } from "../../chart/workload.ts";
import { hasMod, settingsWithMods } from "../../mods/mod.ts";
import type { PlaySetup } from "../../runner/ruleset.ts";

/** A map as one client plays it under some mods. */
export interface CatchChart {
  beatmap: Beatmap;
  setup: PlaySetup;
  objects: readonly CatchObject[];
  /** How far from the catcher's centre an object is still caught. */
  reach: number;
}

export function catchChart(beatmap: Beatmap, setup: PlaySetup): CatchChart {
  const { mods, lazer } = setup;
  checkConversion(beatmap, "catch");
  const objects = catchObjects(beatmap, { lazer, hardRockOffsets: hasHardRockOffsets(mods) });
  if (hasMod(mods, "MR")) mirror(objects);
  return { beatmap, setup, objects, reach: catcherReach(settingsWithMods(beatmap.settings, mods, "catch").cs) };
}
