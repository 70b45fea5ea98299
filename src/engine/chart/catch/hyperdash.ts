import { f32 } from "../../math.ts";
import { CATCHING_SHARE } from "./catcher.ts";
import type { CatchObject } from "./objects.ts";

/** A quarter of a frame, which the game takes off the time for each move. */
const GRACE_MS = f32(1000 / 60) / 4;

/**
 * For each fruit or droplet but the last, the pixels to spare when dashing on to the next. Below 0 the object is a
 * hyperdash: catching it lifts the speed limit.
 */
export function dashMargins(objects: readonly CatchObject[], reach: number): Float32Array {
  // Stable measures with the whole plate here, and lazer follows it.
  const halfPlate = reach / CATCHING_SHARE;
  const margins = new Float32Array(Math.max(0, objects.length - 1));
  let wentRight = false;
  let carried = halfPlate;
  for (let i = 0; i < margins.length; i++) {
    const from = objects[i];
    const to = objects[i + 1];
    const right = to.x > from.x;
    const time = f32(Math.trunc(to.startTime) - Math.trunc(from.startTime) - GRACE_MS);
    margins[i] = time - (Math.abs(f32(to.x - from.x)) - (right === wentRight ? carried : halfPlate));
    carried = margins[i] < 0 ? halfPlate : Math.min(margins[i], halfPlate);
    wentRight = right;
  }
  return margins;
}
