import type { Beatmap } from "../../beatmap.ts";
import { clamp, f32 } from "../../math.ts";
import { findMod, hasMod, type Mod, switchSetting } from "../../mods/mod.ts";
import { PLAYFIELD } from "../playfield.ts";
import { timingLookup } from "../timing.ts";
import { HardRockOffsets } from "./hard-rock.ts";
import { type Drop, fillSpacing, lazerJuiceStream, stableJuiceStream } from "./juice-stream.ts";
import { MapRandom } from "./random.ts";

export interface CatchObject {
  index: number;
  kind: "fruit" | "droplet" | "tinyDroplet" | "banana";
  startTime: number;
  endTime: number;
  x: number;
  /** The index of the map's circle, slider or spinner that it comes from. */
  source: number;
}

export interface CatchOptions {
  lazer: boolean;
  hardRockOffsets: boolean;
}

const TINY_DROPLET_SCATTER = 20;

export function hasHardRockOffsets(mods: readonly Mod[]): boolean {
  return hasMod(mods, "HR") || switchSetting(findMod(mods, "DA"), "hard_rock_offsets", false);
}

export function givesCombo({ kind }: CatchObject): boolean {
  return kind === "fruit" || kind === "droplet";
}

/** Lazer mirrors the objects last, once its random offsets and hyperdashes are settled. */
export function mirror(objects: readonly CatchObject[]): void {
  for (const object of objects) object.x = f32(PLAYFIELD.x - object.x);
}

/** The running time is single precision, which can add or lose the last banana. */
function bananaTimes(startTime: number, endTime: number): number[] {
  const start = Math.trunc(startTime);
  const end = Math.trunc(endTime);
  const spacing = fillSpacing(f32(endTime - startTime));
  const times: number[] = [];
  // Late in a long map, a very short spacing no longer moves the time on.
  for (let time = f32(start); spacing > 0 && time <= end && time !== times.at(-1); time = f32(time + spacing)) {
    times.push(time);
  }
  return times;
}

/** A catch or osu!standard map's fruits, droplets and bananas in time order, as ppy/osu converts them. */
export function catchObjects(beatmap: Beatmap, { lazer, hardRockOffsets }: CatchOptions): CatchObject[] {
  const timingAt = timingLookup(beatmap.timingPoints);
  const juiceStream = lazer ? lazerJuiceStream : stableJuiceStream;
  const random = new MapRandom();
  const hardRock = hardRockOffsets ? new HardRockOffsets(random) : null;
  const objects: CatchObject[] = [];
  let source = 0;

  // Both clients draw the same numbers, but stable rounds them down.
  const drawBetween = (min: number, max: number): number => {
    const value = min + random.draw() * (max - min);
    return lazer ? value : Math.floor(value);
  };
  const add = (kind: CatchObject["kind"], exactTime: number, x: number): void => {
    const time = lazer ? exactTime : Math.trunc(exactTime);
    objects.push({ index: 0, kind, startTime: time, endTime: time, x: clamp(f32(x), 0, PLAYFIELD.x), source });
  };
  const drop: Drop = (kind, time, x) => {
    if (kind === "droplet") random.skip(1);
    const scatter = kind === "tinyDroplet" ? drawBetween(-TINY_DROPLET_SCATTER, TINY_DROPLET_SCATTER) : 0;
    add(kind, time, x + Math.trunc(scatter));
  };
  for (const object of beatmap.hitObjects) {
    const { x, startTime } = object;
    if (object.kind === "circle") {
      add("fruit", startTime, hardRock?.shift(x, startTime) ?? x);
    } else if (object.kind === "slider") {
      hardRock?.passSlider(object);
      juiceStream(object, timingAt(startTime), beatmap, drop);
    } else {
      for (const time of bananaTimes(startTime, object.endTime)) {
        add("banana", time, drawBetween(0, PLAYFIELD.x));
        random.skip(3);
      }
    }
    source++;
  }
  objects.sort((a, b) => a.startTime - b.startTime);
  for (let index = 0; index < objects.length; index++) objects[index].index = index;
  return objects;
}
